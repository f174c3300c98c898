import { sql } from "drizzle-orm";
import { bigint, boolean, index, integer, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

/** One row. */
export const installation = regain.table("installation", {
  id: integer("id").primaryKey(),
  sealedIndexKey: text("sealed_index_key").notNull(),
});

/** Each key that has stood first in REGAIN_SECRET, and so may have sealed something. */
export const keyUses = regain.table("key_uses", {
  keyId: text("key_id").primaryKey(),
  lastUsedAt: instant("last_used_at").notNull(),
});

/** Each location of the directory whose ids the other tables hold. A store that has moved has several. */
export const directoryLocations = regain.table("directory_locations", {
  location: text("location").primaryKey(),
  /** The operator has left this store for another. */
  isRetired: boolean("is_retired").notNull().default(false),
});

/** A few of that directory's customers, by which it is recognised at a new location. */
export const directorySamples = regain.table("directory_samples", {
  accountId: text("account_id").primaryKey(),
  /** A keyed hash of the id and the username. */
  digest: text("digest").notNull(),
  takenAt: instant("taken_at").notNull(),
});

export const counters = regain.table(
  "counters",
  {
    /** A keyed hash of the username, account or address that is being counted. */
    subject: text("subject").notNull(),
    name: text("name").notNull(),
    /** A keyed hash of the address when the count is per subject and address, else empty. */
    address: text("address").notNull(),
    count: integer("count").notNull(),
    /** Attempts that this limit has paused since its window opened. */
    turnedAway: integer("turned_away").notNull().default(0),
    resetsAt: instant("resets_at").notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.subject, table.name, table.address] }),
    index().on(table.resetsAt),
  ],
);

/** Audit rows that a stranger can make without knowing a username. */
export const isAnonymous = sql`(actor is null and (account_id is null or account_id like 'decoy:%'))`;

export const auditEvents = regain.table(
  "audit_events",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    at: instant("at").notNull(),
    event: text("event").notNull(),
    /** "ok", or the reason for a refusal. */
    outcome: text("outcome").notNull(),
    accountId: text("account_id"),
    recoveryId: uuid("recovery_id"),
    address: text("address"),
    /** Who ran a subcommand, as they gave it. Null for a customer's attempt. */
    actor: text("actor"),
    /** The operating-system user that ran it. */
    systemUser: text("os_user"),
    /** The help desk's own reference for the call that led to a pass. */
    ticket: text("ticket"),
  },
  (table) => [
    index().on(table.accountId),
    index().on(table.at),
    index("audit_events_staff_index").on(table.event, table.at).where(sql`${table.actor} is not null`),
    index("audit_events_anonymous_index").on(table.at).where(isAnonymous),
  ],
);
