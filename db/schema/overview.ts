import { integer, jsonb, primaryKey, text } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

/** The audit log and the messages, added up for an hour or a day in UTC. They identify nobody. */
export const rollUps = regain.table(
  "roll_ups",
  {
    span: text("span", { enum: ["hour", "day"] }).notNull(),
    startsAt: instant("starts_at").notNull(),
    source: text("source", { enum: ["audit", "messages"] }).notNull(),
    counts: jsonb("counts").notNull(),
  },
  (table) => [primaryKey({ columns: [table.span, table.startsAt, table.source] })],
);

/** One row: how far the roll-ups reach. Whoever writes them locks it. */
export const rollUpState = regain.table("roll_up_state", {
  id: integer("id").primaryKey(),
  countedFrom: instant("counted_from"),
  countedUntil: instant("counted_until"),
  /** Messages and anonymous audit rows from before this had been deleted when counting began. */
  completeFrom: instant("complete_from"),
  /** Messages that were queued before `countedUntil` and are still kept, by channel and status. */
  outbox: jsonb("outbox").notNull().default({}),
});

/** One row: the latest count of customers, which is too slow to make for each page. */
export const customerCounts = regain.table("customer_counts", {
  id: integer("id").primaryKey(),
  /** Null where the directory cannot count. */
  customers: integer("customers"),
  enrolled: integer("enrolled"),
  countedAt: instant("counted_at").notNull(),
});
