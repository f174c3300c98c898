import { bigint, index, text, uuid } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

/** The outbox. A pg-boss job carries only the id, so a body rests nowhere but here. */
export const messages = regain.table(
  "messages",
  {
    id: uuid("id").primaryKey(),
    accountId: text("account_id").notNull(),
    recoveryId: uuid("recovery_id"),
    channel: text("channel", { enum: ["email", "sms"] }).notNull(),
    kind: text("kind").notNull(),
    status: text("status", { enum: ["queued", "sent", "failed", "dropped"] })
      .notNull()
      .default("queued"),
    /** Null once the message is done with. */
    sealedBody: text("sealed_body"),
    queuedAt: instant("queued_at").notNull(),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index().on(table.accountId), index().on(table.recoveryId)],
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
