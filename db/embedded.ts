import { mkdir } from "node:fs/promises";
import postgres from "postgres";
import { locateCluster, prepareCluster } from "./embedded/cluster";
import { findServer, launchServer, signalShutdown, stopServer } from "./embedded/server";

export type EmbeddedPostgres = { url: string; stop(): Promise<void> };

/** Starts the Postgres that lives in `dataDir`, or takes over one that a killed run left behind. */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  const cluster = locateCluster(dataDir);
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const server = (await findServer(cluster)) ?? (await launchServer(cluster, await prepareCluster(cluster)));

  const claim = await claimServer(server.url);
  if (!claim) {
    throw new Error(`Another Regain is running on ${dataDir}. Stop it, or set DATA_DIR to another folder.`);
  }

  const stopOnExit = (): boolean => signalShutdown(server);
  process.once("exit", stopOnExit);
  const stop = async (): Promise<void> => {
    await claim.end({ timeout: 1 });
    process.off("exit", stopOnExit);
    await stopServer(cluster, server);
  };
  let stopping: Promise<void> | undefined;
  return { url: server.url, stop: () => (stopping ??= stop()) };
}

/** The URL of the Postgres that is running in `dataDir`, if one is. */
export async function findEmbeddedPostgres(dataDir: string): Promise<string | null> {
  return (await findServer(locateCluster(dataDir)))?.url ?? null;
}

/**
 * An advisory lock, because Postgres frees it even if this process is killed. A pid file would be left
 * behind.
 */
async function claimServer(url: string): Promise<postgres.Sql | null> {
  const sql = postgres(url, { max: 1, max_lifetime: null, idle_timeout: 0 });
  const [lock] = await sql`select pg_try_advisory_lock(hashtext('regain.embedded.owner')) as taken`;
  if (lock?.taken) return sql;
  await sql.end();
  return null;
}
