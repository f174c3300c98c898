import { connect } from "@/db/client";
import type { Config } from "@/lib/config/config";
import type { Environment } from "@/lib/config/environment";
import type { Foundation } from "@/lib/context";
import { createHasher } from "@/lib/hashing/hasher";
import { createKeyring } from "@/lib/keys/keyring";
import { createToken, hashToken } from "@/lib/keys/token";
import { prepareWording } from "@/lib/language/wording";
import { createLog } from "@/lib/log";
import { createMetrics } from "@/lib/operation/metrics";

/**
 * Unlike the services' own, this is laid without touching the database, so that providers and an outside
 * directory can be checked while it is down. The pool connects at its first query, and the caller
 * makes none unless DATABASE_URL is set.
 */
export async function layTrialFoundation(env: Environment, config: Config): Promise<Foundation> {
  const db = connect(env.DATABASE_URL ?? "postgres://unset.invalid");
  const now = (): Date => new Date();
  return {
    mode: "production",
    env,
    config,
    db,
    appUrl: new URL(env.APP_URL ?? "https://unset.invalid"),
    keys: createKeyring(env.REGAIN_SECRET ?? [createToken()]),
    index: (...parts) => hashToken(JSON.stringify(parts)),
    hasher: await createHasher(config.limits.hashingQueue),
    wording: prepareWording(config),
    log: createLog("silent"),
    metrics: createMetrics(db, now),
    shutdown: new AbortController(),
    now,
  };
}
