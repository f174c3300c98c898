import { boolean, index, integer, text, uuid } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

export const recoveries = regain.table(
  "recoveries",
  {
    id: uuid("id").primaryKey(),
    tokenHash: text("token_hash").notNull().unique(),
    accountId: text("account_id").notNull(),
    /** Started by a mismatch. It never passes step 2, and only a near miss has a real account id. */
    isDecoy: boolean("is_decoy").notNull().default(false),
    /** The account's password, answers and addresses as step 1 found them. */
    fingerprint: text("fingerprint").notNull(),
    step: text("step", { enum: ["questions", "send", "reset", "done"] }).notNull(),
    language: text("language").notNull(),
    codesSent: integer("codes_sent").notNull().default(0),
    lastCodeAt: instant("last_code_at"),
    lastChannel: text("last_channel", { enum: ["email", "sms"] }),
    codeTries: integer("code_tries").notNull().default(0),
    startedAt: instant("started_at").notNull(),
    expiresAt: instant("expires_at").notNull(),
    endedAt: instant("ended_at"),
  },
  (table) => [index().on(table.accountId)],
);

export const codes = regain.table(
  "codes",
  {
    recoveryId: uuid("recovery_id")
      .notNull()
      .references(() => recoveries.id, { onDelete: "cascade" }),
    digest: text("digest").notNull(),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index().on(table.recoveryId)],
);
