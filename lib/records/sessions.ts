import { and, eq, gt, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { sessions } from "@/db/schema";
import type { Write } from "@/db/write";
import { createToken, hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import { addMinutes } from "@/lib/rules/time";
import { fingerprintOf } from "./fingerprint";

type SessionRow = typeof sessions.$inferSelect;

/** A password opens the "account". A link from the company's site, or a reset without answers, opens only the "enrolment" form. */
export type Scope = SessionRow["scope"];

const sessionMinutes = 30;

export async function startSession(
  services: BaseServices,
  customer: Customer,
  scope: Scope,
  minutes: number = sessionMinutes,
): Promise<string> {
  const token = createToken();
  await services.db.insert(sessions).values({
    tokenHash: hashToken(token),
    accountId: customer.id,
    scope,
    // A sign-in that races a reset can be stored after the reset has ended all sessions.
    // It then has the old password's fingerprint, and is refused for that.
    fingerprint: fingerprintOf(services, customer),
    expiresAt: addMinutes(services.now(), minutes),
  });
  return token;
}

export async function findSessionRow(
  { db, now }: BaseServices,
  token: string,
): Promise<SessionRow | undefined> {
  const [row] = await db
    .select()
    .from(sessions)
    .where(and(eq(sessions.tokenHash, hashToken(token)), gt(sessions.expiresAt, now())));
  return row;
}

/** Locks the session, so that it cannot end before the transaction does. */
export async function lockSession(tx: Queryable, token: string): Promise<boolean> {
  const held = await tx
    .select()
    .from(sessions)
    .where(eq(sessions.tokenHash, hashToken(token)))
    .for("update");
  return held.length === 1;
}

/** Returns the account whose session it was. */
export async function endSession(db: Queryable, token: string): Promise<string | undefined> {
  const [ended] = await db
    .delete(sessions)
    .where(eq(sessions.tokenHash, hashToken(token)))
    .returning();
  return ended?.accountId;
}

export function toEndSessionsOf(accountId: string): Write {
  return sql`delete from ${sessions} where account_id = ${accountId}`;
}

/** Once questions are saved, no other browser may replace them without the password. */
export async function endEnrolmentSessionsOf(db: Queryable, accountId: string): Promise<void> {
  await db.delete(sessions).where(and(eq(sessions.accountId, accountId), eq(sessions.scope, "enrolment")));
}
