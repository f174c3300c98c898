import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { findFreePort } from "@/e2e/support/instance";
import { waitFor } from "./wait";

export type Setup = {
  /** No other setting is inherited from the shell. */
  env?: Record<string, string>;
  config?: object;
  /** Further files of the working folder, by name. */
  files?: Record<string, string | Buffer>;
};

export type Result = { status: number | null; stdout: string; stderr: string };

export type Site = AsyncDisposable & { url: string; stop(signal?: NodeJS.Signals): Promise<void> };

export const thisCheckout = join(import.meta.dirname, "..", "..");

/** The `regain` command of a built checkout: this one, or a release's. */
export class Build implements Disposable {
  readonly root: string;
  private readonly scratch = mkdtempDisposableSync(join(tmpdir(), "regain-upgrade-"));

  constructor(root: string = thisCheckout) {
    this.root = root;
  }

  /** A working folder that lasts as long as this object. */
  makeFolder({ config, files }: Setup = {}): string {
    const { path } = mkdtempDisposableSync(join(this.scratch.path, "run-"));
    if (config) writeFileSync(join(path, "regain.config.json"), JSON.stringify(config));
    for (const [name, content] of Object.entries(files ?? {})) writeFileSync(join(path, name), content);
    return path;
  }

  async attempt(args: string[], setup: Setup = {}, folder: string = this.makeFolder(setup)): Promise<Result> {
    const child = this.launch(args, folder, setup.env);
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { status: child.exitCode, stdout, stderr };
  }

  /** Answers with the standard output, and throws unless the command succeeds. */
  async run(args: string[], setup?: Setup, folder?: string): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(args, setup, folder);
    if (status !== 0) throw new Error(`regain ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
    return stdout;
  }

  /** Resolves once the site answers on a free loopback port. */
  async serve(command: "start" | "demo", setup: Setup): Promise<Site> {
    const address = { HOST: "127.0.0.1", PORT: `${await findFreePort()}` };
    const url = `http://${address.HOST}:${address.PORT}`;
    const child = this.launch([command], this.makeFolder(setup), { ...setup.env, ...address });
    const output = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);

    async function stop(signal?: NodeJS.Signals): Promise<void> {
      child.kill(signal);
      await output;
    }
    try {
      await waitFor("the site", async () => {
        if (child.exitCode !== null || child.signalCode) throw new Error("The process ended");
        return (await fetch(`${url}/healthz`).catch(() => undefined))?.ok;
      });
    } catch (cause) {
      await stop("SIGKILL");
      throw new Error(`Regain did not start:\n${(await output).slice(0, 2).join("")}`, { cause });
    }
    return { url, stop, [Symbol.asyncDispose]: () => stop() };
  }

  private launch(args: string[], cwd: string, settings: Setup["env"]): ChildProcessWithoutNullStreams {
    const { PATH, HOME, TMPDIR, TZ } = process.env;
    // The tests start dozens of processes, which spend most of their time loading the same modules.
    const NODE_COMPILE_CACHE = join(this.scratch.path, "compiled");
    const child = spawn(process.execPath, [join(this.root, "bin", "regain.js"), ...args], {
      cwd,
      env: { PATH, HOME, TMPDIR, TZ, NODE_COMPILE_CACHE, NODE_ENV: "production", ...settings },
    });
    const stopWithParent = (): boolean => child.kill();
    process.once("exit", stopWithParent);
    return child.on("close", () => process.off("exit", stopWithParent));
  }

  [Symbol.dispose](): void {
    this.scratch.remove();
  }
}
