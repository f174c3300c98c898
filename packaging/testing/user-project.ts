import { type ChildProcess, execFile, type SpawnSyncReturns, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { vi } from "vitest";
import { findFreePort } from "@/e2e/support/instance";

export type Server = AsyncDisposable & { url: string; process: ChildProcess; exited: Promise<number | null> };

/** A project outside the checkout, such as a user installs Regain into. Its commands run on the host's Node. */
export class UserProject {
  readonly folder: string;
  private readonly env = hostEnvironment();

  constructor(folder: string) {
    this.folder = folder;
  }

  write(file: string, content: string | object): void {
    mkdirSync(join(this.folder, file, ".."), { recursive: true });
    writeFileSync(join(this.folder, file), typeof content === "string" ? content : JSON.stringify(content));
  }

  run([program = "", ...args]: string[], env?: object): SpawnSyncReturns<string> {
    return spawnSync(program, args, { cwd: this.folder, env: { ...this.env, ...env }, encoding: "utf8" });
  }

  /** Throws if the command fails, and returns the command's standard output. */
  succeed(command: string[], env?: object): string {
    const { status, stdout, stderr } = this.run(command, env);
    if (status !== 0) throw new Error(`${command.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
    return stdout;
  }

  /** Like `succeed`, but leaves this process free to serve the command's requests. */
  async succeedWhileServing([program = "", ...args]: string[], env?: object): Promise<string> {
    const running = promisify(execFile)(program, args, { cwd: this.folder, env: { ...this.env, ...env } });
    const { stdout } = await running.catch((fault) => {
      throw new Error(`${fault.message}${fault.stdout}`);
    });
    return stdout;
  }

  async serve([program = "", ...args]: string[], settings?: Record<string, string>): Promise<Server> {
    const port = settings?.PORT ?? (await findFreePort());
    const env = { ...this.env, ...settings, HOST: "127.0.0.1", PORT: `${port}` };
    const child = spawn(program, args, { cwd: this.folder, env, stdio: ["ignore", "ignore", "pipe"] });
    child.stderr.pipe(process.stderr);
    // "close" also waits for every descendant that holds the pipe.
    const exited = once(child, "close").then(() => child.exitCode);
    const stop = async (): Promise<void> => {
      child.kill();
      await exited;
    };
    const url = `http://127.0.0.1:${port}`;
    try {
      await vi.waitFor(() => fetch(`${url}/healthz`), { timeout: 120_000, interval: 200 });
    } catch (fault) {
      await stop();
      throw fault;
    }
    return { url, process: child, exited, [Symbol.asyncDispose]: stop };
  }

  /** Each file below `path`, with the time of its last change. */
  listFiles(path: string): Map<string, number> {
    const entries = readdirSync(join(this.folder, path), { recursive: true, withFileTypes: true });
    const files = entries.filter((entry) => entry.isFile()).map((file) => join(file.parentPath, file.name));
    return new Map(files.map((file) => [file, statSync(file).mtimeMs]));
  }
}

/** The shell's environment, without Regain's settings or anything that npm, vitest or the launcher added. */
function hostEnvironment(): NodeJS.ProcessEnv {
  const wanted =
    /^(HOME|TMPDIR|CI|NODE_EXTRA_CA_CERTS|(https?|no)_proxy|npm_config_(registry|cache|userconfig))$/i;
  const kept = Object.entries(process.env).filter(([name]) => wanted.test(name));
  const folders = process.env.PATH?.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: folders?.join(delimiter), NODE_ENV: "development" };
}
