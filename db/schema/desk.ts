import { text } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

/** Staff who are signed in at /desk. Customers' sessions are in another table, so neither can pass for the other. */
export const staffSessions = regain.table("staff_sessions", {
  tokenHash: text("token_hash").primaryKey(),
  /** The OpenID provider, or "demo". */
  issuer: text("issuer").notNull(),
  subject: text("subject").notNull(),
  name: text("name").notNull(),
  role: text("role", { enum: ["agent", "supervisor"] }).notNull(),
  expiresAt: instant("expires_at").notNull(),
});
