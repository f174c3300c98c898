import postgres from "postgres";
import type { Release } from "./fixture";

/** How long after the freeze the current build seems to start. By then every retry is due. */
const upgradeMilliseconds = 60_000;

/**
 * Fills an empty database, and answers with the environment in which a build opens it.
 *
 * Codes, passes, pauses and the cookies' seals expire, and a seal cannot be edited. So the build's clock is
 * set back to the freeze. pg-boss reads Postgres's clock instead, so its jobs are moved forward to match.
 */
export async function loadRelease({ dump, fixture }: Release, url: string): Promise<Record<string, string>> {
  const age = Date.now() - Date.parse(fixture.frozenAt) - upgradeMilliseconds;
  await using sql = postgres(url, { max: 1 });
  await sql.unsafe(dump);

  const times = await sql`
    select quote_ident(attname) as name from pg_attribute
    where attrelid = 'regain_jobs.job'::regclass and atttypid = 'timestamptz'::regtype`;
  const moves = times.map(({ name }) => `${name} = ${name} + interval '${age / 1000} seconds'`);
  await sql.unsafe(`update regain_jobs.job set ${moves.join(", ")}`);

  return {
    DATABASE_URL: url,
    REGAIN_SECRET: `${fixture.secrets.new},${fixture.secrets.old}`,
    ENROL_LINK_SECRET: fixture.secrets.enrolLink,
    NODE_OPTIONS: `--import=${new URL(`clock.js?shift=${-age}`, import.meta.url)}`,
  };
}
