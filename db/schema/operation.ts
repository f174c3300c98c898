import { bigint, index, integer, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

/** One row. */
export const installation = regain.table("installation", {
  id: integer("id").primaryKey(),
  sealedIndexKey: text("sealed_index_key").notNull(),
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
    resetsAt: instant("resets_at").notNull(),
  },
  (table) => [primaryKey({ columns: [table.subject, table.name, table.address] })],
);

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
  },
  (table) => [index().on(table.accountId), index().on(table.at)],
);
