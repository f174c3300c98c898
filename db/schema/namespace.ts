import { type PgTimestampBuilderInitial, pgSchema, timestamp } from "drizzle-orm/pg-core";

/** A schema of its own lets Regain share a database with tables of the same names. */
export const regain = pgSchema("regain");

export function instant<Name extends string>(name: Name): PgTimestampBuilderInitial<Name> {
  return timestamp(name, { withTimezone: true });
}
