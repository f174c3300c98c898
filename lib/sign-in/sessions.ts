import { and, eq, gt } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { sessions } from "@/db/schema";
import type { Services } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import { fingerprintOf } from "@/lib/directory/fingerprint";
import { createToken, hashToken } from "@/lib/keys/token";
import { addMinutes } from "@/lib/time";

/** A password opens the "account". A link from the company's site opens only the "enrolment" form. */
export type Scope = (typeof sessions.$inferSelect)["scope"];

export type Session = { token: string; scope: Scope; customer: Customer };

const sessionMinutes = 30;

export async function startSession(services: Services, customer: Customer, scope: Scope): Promise<string> {
  const token = createToken();
  await services.db.insert(sessions).values({
    tokenHash: hashToken(token),
    accountId: customer.id,
    scope,
    // A sign-in that raced a reset lands after the sessions were ended. This leaves it dead all the same.
    fingerprint: fingerprintOf(services, customer),
    expiresAt: addMinutes(services.now(), sessionMinutes),
  });
  return token;
}

export async function findSession(services: Services, token?: string): Promise<Session | undefined> {
  if (!token) return undefined;
  const [row] = await services.db
    .select()
    .from(sessions)
    .where(and(eq(sessions.tokenHash, hashToken(token)), gt(sessions.expiresAt, services.now())));
  if (!row || (row.scope === "account" && !services.config.signIn.enabled)) return undefined;
  const customer = await services.directory.findById(row.accountId);
  if (!customer || customer.disabled || row.fingerprint !== fingerprintOf(services, customer))
    return undefined;
  return { token, scope: row.scope, customer };
}

/** Locks the session, so that it cannot end before the transaction does. */
export async function holdSession(tx: Queryable, token: string): Promise<boolean> {
  const held = await tx
    .select()
    .from(sessions)
    .where(eq(sessions.tokenHash, hashToken(token)))
    .for("update");
  return held.length === 1;
}

/** Answers with the account whose session it was. */
export async function endSession(db: Queryable, token: string): Promise<string | undefined> {
  const [ended] = await db
    .delete(sessions)
    .where(eq(sessions.tokenHash, hashToken(token)))
    .returning();
  return ended?.accountId;
}

export async function endSessionsOf(db: Queryable, accountId: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.accountId, accountId));
}
