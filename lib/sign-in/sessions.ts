import { and, eq, gt } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { sessions } from "@/db/schema";
import type { Services } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import { fingerprintOf } from "@/lib/directory/fingerprint";
import { createToken, hashToken } from "@/lib/keys/token";
import { addMinutes } from "@/lib/time";

const sessionMinutes = 30;

export async function startSession(services: Services, customer: Customer): Promise<string> {
  const token = createToken();
  await services.db.insert(sessions).values({
    tokenHash: hashToken(token),
    accountId: customer.id,
    // A sign-in that raced a reset lands after the sessions were ended. This leaves it dead all the same.
    fingerprint: fingerprintOf(services, customer),
    expiresAt: addMinutes(services.now(), sessionMinutes),
  });
  return token;
}

export async function findSignedInCustomer(
  services: Services,
  token?: string,
): Promise<Customer | undefined> {
  if (!token) return undefined;
  const [session] = await services.db
    .select()
    .from(sessions)
    .where(and(eq(sessions.tokenHash, hashToken(token)), gt(sessions.expiresAt, services.now())));
  const customer = session && (await services.directory.findById(session.accountId));
  if (!customer || customer.disabled) return undefined;
  return session.fingerprint === fingerprintOf(services, customer) ? customer : undefined;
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
