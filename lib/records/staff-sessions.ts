import { and, eq, gt } from "drizzle-orm";
import { staffSessions } from "@/db/schema";
import { createToken, hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";
import { addMinutes } from "@/lib/rules/time";

export type StaffSession = typeof staffSessions.$inferSelect;
export type StaffIdentity = Omit<StaffSession, "tokenHash" | "expiresAt">;

/** Activity does not extend it, so a role that the provider withdraws is soon gone here too. */
export async function startStaffSession(
  { db, config, now }: BaseServices,
  identity: StaffIdentity,
): Promise<string> {
  const token = createToken();
  const expiresAt = addMinutes(now(), config.helpDesk.sessionMinutes);
  await db.insert(staffSessions).values({ ...identity, tokenHash: hashToken(token), expiresAt });
  return token;
}

export async function findStaffSessionRow(
  { db, now }: BaseServices,
  token: string,
): Promise<StaffSession | undefined> {
  const [row] = await db
    .select()
    .from(staffSessions)
    .where(and(eq(staffSessions.tokenHash, hashToken(token)), gt(staffSessions.expiresAt, now())));
  return row;
}

export async function endStaffSession({ db }: BaseServices, { tokenHash }: StaffSession): Promise<void> {
  await db.delete(staffSessions).where(eq(staffSessions.tokenHash, tokenHash));
}
