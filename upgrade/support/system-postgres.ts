import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chownSync, globSync, mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import postgres from "postgres";
import { chooseAccount } from "@/db/embedded/account";
import { findFreePort } from "@/e2e/support/instance";
import { waitFor } from "./wait";

export type SystemPostgres = AsyncDisposable & {
  /** The folder with the `pg_dump` and `pg_restore` of the server's version. */
  programs: string;
  /** The URL of an empty database, for a new user who has only CREATE on it. */
  createDatabase(): Promise<string>;
};

/** The embedded Postgres comes without `pg_dump`, and an older `pg_dump` refuses it. Debian's has both. */
export async function startSystemPostgres(): Promise<SystemPostgres> {
  await using owned = new AsyncDisposableStack();
  const programs = findPrograms();
  const folder = owned.use(mkdtempDisposableSync(join(tmpdir(), "regain-postgres-"))).path;
  const account = chooseAccount(folder);
  if (account) chownSync(folder, account.uid, account.gid);
  const [port, password] = [await findFreePort(), randomBytes(16).toString("hex")];
  writeFileSync(join(folder, "password"), password);

  const options = { ...account, cwd: folder };
  const cluster = ["-D", "data", "-U", "admin", "--pwfile=password", "--auth=scram-sha-256"];
  execFileSync(join(programs, "initdb"), [...cluster, "-E", "UTF8", "--locale=C", "--no-sync"], options);
  const listening = ["-D", "data", "-h", "127.0.0.1", "-p", `${port}`, "-k", ""];
  const server = spawn(join(programs, "postgres"), listening, { ...options, stdio: "ignore" });
  const ended = once(server, "exit");
  const stop = (): boolean => server.kill("SIGINT");
  process.once("exit", stop);
  owned.defer(async () => {
    process.off("exit", stop);
    stop();
    await ended;
  });

  const urlOf = (user: string, database: string): string =>
    `postgres://${user}:${password}@127.0.0.1:${port}/${database}`;
  await waitFor("Postgres", async () => {
    await using sql = postgres(urlOf("admin", "postgres"), { max: 1 });
    return await sql`select`.catch(() => undefined);
  });

  async function createDatabase(): Promise<string> {
    const name = `sample_${randomBytes(4).toString("hex")}`;
    await using sql = postgres(urlOf("admin", "postgres"), { max: 1 });
    await sql.unsafe(`create user ${name} password '${password}'`);
    await sql.unsafe(`create database ${name}`);
    await sql.unsafe(`grant create on database ${name} to ${name}`);
    return urlOf(name, name);
  }
  const running = owned.move();
  return { programs, createDatabase, [Symbol.asyncDispose]: () => running.disposeAsync() };
}

function findPrograms(): string {
  const newest = globSync("/usr/lib/postgresql/*/bin/initdb").sort().at(-1);
  if (!newest) throw new Error("Postgres is not installed. On Debian: apt-get install postgresql");
  return dirname(newest);
}
