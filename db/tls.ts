import postgres from "postgres";

const tlsParameters = ["sslmode", "ssl", "sslrootcert", "sslcert", "sslkey"];

/** postgres.js uses TLS only if it is asked to. psql uses it wherever the server offers it, and so does Regain. */
export function tlsOptionsOf(url: string): { ssl?: "prefer" } {
  const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
  const isChosen =
    tlsParameters.some((name) => query.has(name)) || process.env.PGSSLMODE || process.env.PGSSL;
  return isChosen ? {} : { ssl: "prefer" };
}

/**
 * A server can offer TLS and then refuse it, as with `hostnossl` in pg_hba.conf. psql then tries again
 * without, and postgres.js does not. For such a server, this returns the URL with TLS turned off.
 */
export async function withTlsFallback(url: string): Promise<string> {
  if (!tlsOptionsOf(url).ssl) return url;
  // 28000 is a refusal by pg_hba.conf. A wrong password has another code.
  const isTlsRefused = /^(28000$|ERR_SSL_)/.test((await findFaultCode(url, "prefer")) ?? "");
  if (!isTlsRefused || (await findFaultCode(url, false))) return url;
  return url.replace(/(\?([^#]*))?(#.*)?$/, (_, __, query) => `?sslmode=disable${query ? `&${query}` : ""}`);
}

async function findFaultCode(url: string, ssl: "prefer" | false): Promise<string | undefined> {
  const sql = postgres(url, {
    ssl,
    max: 1,
    prepare: false,
    connect_timeout: 2,
    query_timeout: 2,
    cancel_timeout: 1,
  });
  try {
    await sql`select 1`;
    return undefined;
  } catch (fault) {
    return (fault as NodeJS.ErrnoException).code ?? "unknown";
  } finally {
    await sql.end({ timeout: 0 });
  }
}
