import { connect } from "@/db/client";
import { withTlsFallback } from "@/db/tls";
import type { Config } from "@/lib/base/config/config";
import type { Environment } from "@/lib/base/config/environment";
import { createKeyring } from "@/lib/base/keys/keyring";
import { createToken, hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";
import { createBaseServices } from "../open-services";

/**
 * Builds the base services without needing the database, so that providers and an outside directory can be
 * checked while it is down. The pool connects at its first query, and the caller makes none unless
 * DATABASE_URL is set.
 */
export async function createDoctorServices(env: Environment, config: Config): Promise<BaseServices> {
  const db = connect(env.DATABASE_URL ? await withTlsFallback(env.DATABASE_URL) : "postgres://unset.invalid");
  return createBaseServices(
    { mode: "production", env: { APP_URL: "https://unset.invalid", ...env, LOG_LEVEL: "silent" }, config },
    {
      db,
      reportDb: db,
      keys: createKeyring(env.REGAIN_SECRET ?? [createToken()]),
      index: (...parts) => hashToken(JSON.stringify(parts)),
      now: () => new Date(),
    },
  );
}
