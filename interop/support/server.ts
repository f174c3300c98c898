import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chown, mkdtemp, rm, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chooseAccount } from "@/db/embedded/account";
import type { Certificate } from "@/e2e/stand-ins/certificate";
import { findFreePort } from "@/e2e/support/instance";
import { waitFor } from "@/upgrade/support/wait";

export type Recipe = {
  program: string;
  /** Writes what the server needs into its own empty folder, and returns its arguments. */
  prepare(place: { folder: string; port: number }): Promise<string[]>;
  /** For a server that opens its port before it can answer. Throws until it can. */
  probe?(port: number): Promise<unknown>;
  stopSignal?: NodeJS.Signals;
  /** For a server that cannot run as anyone else. */
  keepsRoot?: boolean;
};

export type Server = AsyncDisposable & {
  port: number;
  pid(): number;
  /** Ends the process, and starts another on the same port and files. */
  restart(signal?: NodeJS.Signals): Promise<void>;
};

export function findProgram(name: string, debianPackage: string): string {
  const folders = [...(process.env.PATH?.split(delimiter) ?? []), "/usr/sbin"];
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is not installed. On Debian: apt-get install ${debianPackage}`);
  return found;
}

/** Runs a server in the foreground on a free loopback port, and not as root unless it must. */
export async function runServer(recipe: Recipe): Promise<Server> {
  const { program, prepare, probe = probePort, stopSignal = "SIGTERM" } = recipe;
  const [folder, port] = [await mkdtemp(join(tmpdir(), "regain-interop-")), await findFreePort()];
  const account = recipe.keepsRoot ? undefined : chooseAccount(folder);
  if (account) await chown(folder, account.uid, account.gid);
  const args = await prepare({ folder, port });
  const options: SpawnOptions = { ...account, cwd: folder, env: { NODE_ENV: "test", LC_ALL: "C" } };
  let child: ChildProcess;
  const killWithParent = (): boolean => child.kill(stopSignal);

  async function start(): Promise<void> {
    const output: Buffer[] = [];
    child = spawn(program, args, options);
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (text) => output.push(text));
    let refusal: unknown;
    const answers = (): Promise<boolean> =>
      probe(port).then(
        () => true,
        (fault) => {
          refusal = fault;
          return false;
        },
      );
    try {
      await waitFor("an answer", () => hasEnded(child) || answers(), 60);
      if (hasEnded(child)) throw new Error(`It ended with ${child.signalCode ?? child.exitCode}`);
    } catch (cause) {
      await dispose();
      throw new Error(`${program} did not start (${refusal}):\n${output.join("")}`, { cause });
    }
  }

  async function stop(signal: NodeJS.Signals): Promise<void> {
    if (!hasEnded(child) && child.kill(signal)) await once(child, "exit");
  }

  async function dispose(): Promise<void> {
    process.off("exit", killWithParent);
    await stop(stopSignal);
    await rm(folder, { recursive: true, force: true });
  }

  process.once("exit", killWithParent);
  await start();
  return {
    port,
    pid: () => Number(child.pid),
    restart: (signal = stopSignal) => stop(signal).then(start),
    [Symbol.asyncDispose]: dispose,
  };
}

/** Writes the files into a server's folder, for its user alone. */
export async function installCertificate(
  { cert, key }: Certificate,
  folder: string,
): Promise<{ certFile: string; keyFile: string }> {
  const account = chooseAccount(folder);
  async function write(name: string, content: string): Promise<string> {
    const file = join(folder, name);
    await writeFile(file, content, { mode: 0o600 });
    if (account) await chown(file, account.uid, account.gid);
    return file;
  }
  return { certFile: await write("cert.pem", cert), keyFile: await write("key.pem", key) };
}

function hasEnded({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode !== null || signalCode !== null;
}

export async function probePort(port: number): Promise<void> {
  const socket = connect(port, "127.0.0.1");
  await once(socket, "connect");
  socket.destroy();
}
