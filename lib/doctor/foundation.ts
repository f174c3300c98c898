import { connect } from "@/db/client";
import type { Config } from "@/lib/config/config";
import type { Environment } from "@/lib/config/environment";
import type { Foundation } from "@/lib/context";
import { createKeyring } from "@/lib/keys/keyring";
import { createToken, hashToken } from "@/lib/keys/token";
import { layFoundation } from "@/lib/services";

/**
 * Unlike the services' own, this is laid without touching the database, so that providers and an outside
 * directory can be checked while it is down. The pool connects at its first query, and the caller
 * makes none unless DATABASE_URL is set.
 */
export function layTrialFoundation(env: Environment, config: Config): Promise<Foundation> {
  return layFoundation(
    { mode: "production", env: { APP_URL: "https://unset.invalid", ...env, LOG_LEVEL: "silent" }, config },
    {
      db: connect(env.DATABASE_URL ?? "postgres://unset.invalid"),
      keys: createKeyring(env.REGAIN_SECRET ?? [createToken()]),
      index: (...parts) => hashToken(JSON.stringify(parts)),
      now: () => new Date(),
    },
  );
}
