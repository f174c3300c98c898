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
    /** How step 2 was passed: "pass" is the help desk's, and "wait" one that was sent after a wait. */
    passedBy: text("passed_by", { enum: ["answers", "pass", "wait", "skip"] }),
    hasAskedForPass: boolean("has_asked_for_pass").notNull().default(false),
    /** While the last page offers to set questions: the account's fingerprint just after the reset. */
    enrolOffer: text("enrol_offer"),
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

/** A customer's request for a pass, from the warning until the pass has expired. Deleting it ends both. */
export const passRequests = regain.table("pass_requests", {
  id: uuid("id").primaryKey(),
  accountId: text("account_id").notNull().unique(),
  cancelTokenHash: text("cancel_token_hash").notNull().unique(),
  fingerprint: text("fingerprint").notNull(),
  language: text("language").notNull(),
  /** As the owner was told it. It is counted from when a provider took the warning. */
  waitSeconds: integer("wait_seconds").notNull(),
  stage: text("stage", { enum: ["waiting", "sent", "used"] }).notNull(),
  /** A keyed hash of the pass, while the stage is "sent". */
  digest: text("digest"),
  expiresAt: instant("expires_at").notNull(),
});

/** A mailed link past a pause of step 1, and the tries of the browser that confirmed it. */
export const pauseLinks = regain.table(
  "pause_links",
  {
    tokenHash: text("token_hash").primaryKey(),
    accountId: text("account_id").notNull(),
    usernameIndex: text("username_index").notNull(),
    fingerprint: text("fingerprint").notNull(),
    /** The hash of that browser's cookie token. Null until the link is confirmed. */
    deviceHash: text("device_hash").unique(),
    tries: integer("tries").notNull().default(0),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index().on(table.accountId)],
);
