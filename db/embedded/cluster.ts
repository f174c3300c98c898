import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, writeFileSync } from "node:fs";
import { chown, lchown, mkdtemp, open, readdir, rename, rm, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type Account, chooseAccount, nameInherited } from "./account";
import { findBinaries } from "./binaries";

export type Cluster = { dir: string; passwordFile: string; logFile: string };
export type Runner = { binaries: string; account?: Account };

export const SUPERUSER = "regain";

/** Postgres gets none of our secrets, and none of the user's PG* or locale settings. */
export const POSTGRES_ENV: NodeJS.ProcessEnv = {
  NODE_ENV: process.env.NODE_ENV,
  PATH: process.env.PATH,
  LC_ALL: "C",
  TZ: "UTC",
};

export function locateCluster(dataDir: string): Cluster {
  return {
    dir: resolve(dataDir, "postgres"),
    passwordFile: resolve(dataDir, "postgres.password"),
    logFile: resolve(dataDir, "postgres.log"),
  };
}

/** Creates the cluster if it is missing, and says how to run Postgres on it. */
export async function prepareCluster(cluster: Cluster): Promise<Runner> {
  const account = chooseAccount(cluster.dir);
  const runner = { account, binaries: await findBinaries(account) };
  if (!existsSync(cluster.dir)) await createCluster(cluster, runner);
  if (!existsSync(cluster.passwordFile)) {
    throw new Error(
      `${cluster.passwordFile} is missing. Restore it, or delete ${cluster.dir} to start anew.`,
    );
  }
  if (account) await handOver(cluster.dir, account);
  return runner;
}

/** The rename comes last, so that an interrupted first run leaves no half-made cluster. */
async function createCluster(cluster: Cluster, runner: Runner): Promise<void> {
  if (!existsSync(cluster.passwordFile)) {
    writeFileSync(cluster.passwordFile, randomBytes(24).toString("hex"), { mode: 0o600, flag: "wx" });
  }
  const draft = await mkdtemp(`${cluster.dir}-`);
  try {
    await runInitdb(draft, cluster.passwordFile, runner);
    await rename(draft, cluster.dir);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (!existsSync(cluster.dir)) throw error;
  }
}

async function runInitdb(dir: string, passwordFile: string, { binaries, account }: Runner): Promise<void> {
  if (account) {
    await chown(dir, account.uid, account.gid);
    await chown(passwordFile, account.uid, account.gid);
  }
  await using password = await open(passwordFile);
  const { status, signal, stderr, error } = spawnSync(
    join(binaries, "initdb"),
    [
      `--pgdata=${nameInherited(dir, "cwd", account)}`,
      `--pwfile=${nameInherited(passwordFile, "fd/0", account)}`,
      `--username=${SUPERUSER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ],
    { ...account, cwd: dir, env: POSTGRES_ENV, stdio: [password.fd, "ignore", "pipe"], encoding: "utf8" },
  );
  if (status === 0) return;
  throw new Error(`Postgres could not create its files in ${dir}: ${error?.message ?? signal ?? stderr}`);
}

/** A cluster that root copied or restored belongs to root, and Postgres would refuse it. */
async function handOver(dir: string, { uid, gid }: Account): Promise<void> {
  if ((await stat(dir)).uid === uid) return;
  for (const entry of await readdir(dir, { recursive: true })) await lchown(join(dir, entry), uid, gid);
  await chown(dir, uid, gid);
}
