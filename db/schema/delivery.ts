import { sql } from "drizzle-orm";
import { bigint, date, index, integer, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

/** Each message and what became of it. While it is queued, a pg-boss job has the same id. */
export const messages = regain.table(
  "messages",
  {
    id: uuid("id").primaryKey(),
    accountId: text("account_id").notNull(),
    recoveryId: uuid("recovery_id"),
    passRequestId: uuid("pass_request_id"),
    channel: text("channel", { enum: ["email", "sms", "webhook"] }).notNull(),
    kind: text("kind").notNull(),
    status: text("status", { enum: ["queued", "sent", "failed", "dropped"] })
      .notNull()
      .default("queued"),
    /** Null once the message is done with, or `delivery.keepSentMinutes` after it was sent. */
    sealedBody: text("sealed_body"),
    queuedAt: instant("queued_at").notNull(),
    expiresAt: instant("expires_at").notNull(),
    /** When a provider took it. */
    sentAt: instant("sent_at"),
    attempts: integer("attempts").notNull().default(0),
    /** The one that took the message, or the last that was tried. */
    provider: text("provider"),
    /** The provider's id for the message, to look it up in their console. */
    providerId: text("provider_id"),
    /** Why it has not been delivered: a short code, never a provider's own words. */
    failure: text("failure"),
    /** A provider that took this message and then failed it, and so is not given it again. */
    refusedBy: text("refused_by"),
  },
  (table) => [
    index().on(table.accountId),
    index().on(table.recoveryId),
    index().on(table.queuedAt),
    index().on(table.passRequestId).where(sql`${table.passRequestId} is not null`),
    index("messages_queued_index").on(table.channel, table.kind).where(sql`${table.status} = 'queued'`),
    index("messages_kept_index")
      .on(table.sentAt)
      .where(sql`${table.status} = 'sent' and ${table.sealedBody} is not null`),
  ],
);

/** When each provider last reported a fault of the whole account. */
export const providerFaults = regain.table("provider_faults", {
  provider: text("provider").primaryKey(),
  reportedAt: instant("reported_at").notNull(),
});

/** Text messages are billed by the segment. A row a day, in UTC. */
export const smsSpending = regain.table("sms_spending", {
  day: date("day").primaryKey(),
  segments: integer("segments").notNull(),
});

/** Channels that a test has told the demo to fail. Production never reads it. */
export const simulatedFailures = regain.table(
  "simulated_failures",
  { accountId: text("account_id").notNull(), channel: text("channel").notNull() },
  (table) => [primaryKey({ columns: [table.accountId, table.channel] })],
);

/** What the demo captures in place of sending it. Empty in production. */
export const inbox = regain.table(
  "inbox",
  {
    position: bigint("position", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    messageId: uuid("message_id").notNull().unique(),
    recipientIndex: text("recipient_index").notNull(),
    sealedBody: text("sealed_body").notNull(),
    receivedAt: instant("received_at").notNull(),
  },
  (table) => [index().on(table.recipientIndex)],
);
