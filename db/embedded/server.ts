import { spawn } from "node:child_process";
import { once } from "node:events";
import { open, readFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import postgres from "postgres";
import { nameInherited } from "./account";
import { type Cluster, POSTGRES_ENV, type Runner, SUPERUSER } from "./cluster";

export type Server = { pid: number; url: string };

const HOST = "127.0.0.1";
const TIMEOUT_SECONDS = 60;
const POLL_MS = 25;
const SETTINGS = [
  `--listen_addresses=${HOST}`,
  "--unix_socket_directories=",
  "--max_connections=200",
  // Statements and error details can quote customers' data.
  "--log_min_error_statement=panic",
  "--log_error_verbosity=terse",
];

/** The pid file outlives a crash, so it counts only if its server accepts our password. */
export async function findServer(cluster: Cluster): Promise<Server | null> {
  const state = await readPidFile(cluster);
  if (state?.status !== "ready") return null;
  const password = (await readFile(cluster.passwordFile, "utf8")).trim();
  const url = `postgres://${SUPERUSER}:${password}@${HOST}:${state.port}/postgres`;
  return (await acceptsQueries(url)) ? { pid: state.pid, url } : null;
}

export async function launchServer(cluster: Cluster, { binaries, account }: Runner): Promise<Server> {
  const args = ["-D", nameInherited(cluster.dir, "cwd", account), `--port=${await findFreePort()}`];
  await using log = await open(cluster.logFile, "w", 0o600);
  const child = spawn(join(binaries, "postgres"), [...args, ...SETTINGS], {
    ...account,
    cwd: cluster.dir,
    env: POSTGRES_ENV,
    stdio: ["ignore", log.fd, log.fd],
    // In its own process group, Postgres misses the terminal's Ctrl-C and can be stopped last.
    detached: true,
  });
  await once(child, "spawn");
  child.unref();

  const deadline = Date.now() + TIMEOUT_SECONDS * 1000;
  while (child.exitCode === null && child.signalCode === null && Date.now() < deadline) {
    const server = await findServer(cluster);
    if (server) return server;
    await sleep(POLL_MS);
  }
  child.kill("SIGINT");
  throw new Error(`Postgres did not start in ${cluster.dir}:\n${await readFile(cluster.logFile, "utf8")}`);
}

/** SIGINT is Postgres's fast shutdown, which waits for no client. False means it had already gone. */
export function signalShutdown(server: Server): boolean {
  try {
    return process.kill(server.pid, "SIGINT");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return false;
    throw error;
  }
}

export async function stopServer(cluster: Cluster, server: Server): Promise<void> {
  if (!signalShutdown(server)) return;
  const deadline = Date.now() + TIMEOUT_SECONDS * 1000;
  while ((await readPidFile(cluster))?.pid === server.pid) {
    if (Date.now() > deadline) throw new Error(`Postgres (pid ${server.pid}) did not stop in time.`);
    await sleep(POLL_MS);
  }
}

async function readPidFile(cluster: Cluster): Promise<{ pid: number; port: number; status?: string } | null> {
  try {
    const lines = (await readFile(join(cluster.dir, "postmaster.pid"), "utf8")).split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]), status: lines[7]?.trim() };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

async function acceptsQueries(url: string): Promise<boolean> {
  const sql = postgres(url, { max: 1, connect_timeout: 10, fetch_types: false });
  try {
    await sql`select 1`;
    return true;
  } catch {
    return false;
  } finally {
    await sql.end({ timeout: 0 });
  }
}

async function findFreePort(): Promise<number> {
  await using listener = createServer().listen(0, HOST);
  await once(listener, "listening");
  return (listener.address() as AddressInfo).port;
}
