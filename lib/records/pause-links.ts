import { and, eq, gt, isNull, lt, or, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { pauseLinks } from "@/db/schema";
import type { Write } from "@/db/write";
import { createLinkToken, hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";
import { looseUsername } from "@/lib/base/username";
import type { Customer } from "@/lib/rules/customer";
import { addMinutes } from "@/lib/rules/time";
import { fingerprintOf } from "./fingerprint";

export type PauseLink = typeof pauseLinks.$inferSelect;

/** As long as the longest default pause. */
const allowanceMinutes = 24 * 60;

export async function storePauseLink(
  services: BaseServices,
  tx: Queryable,
  customer: Customer,
  expiresAt: Date,
): Promise<string> {
  const token = createLinkToken();
  await tx.insert(pauseLinks).values({
    tokenHash: hashToken(token),
    accountId: customer.id,
    usernameIndex: usernameIndexOf(services, customer.username),
    fingerprint: fingerprintOf(services, customer),
    expiresAt,
  });
  return token;
}

export async function findPauseLink(
  { db, now }: BaseServices,
  token: string,
): Promise<PauseLink | undefined> {
  const [link] = await db
    .select()
    .from(pauseLinks)
    .where(and(eq(pauseLinks.tokenHash, hashToken(token)), gt(pauseLinks.expiresAt, now())));
  return link;
}

/** Gives the link's tries to one device. False if another has them. */
export async function claimPauseLink(
  { db, now }: BaseServices,
  link: PauseLink,
  device: string,
): Promise<boolean> {
  const deviceHash = hashToken(device);
  const isFree = or(isNull(pauseLinks.deviceHash), eq(pauseLinks.deviceHash, deviceHash));
  const { count } = await db
    .update(pauseLinks)
    .set({ deviceHash, expiresAt: link.deviceHash ? undefined : addMinutes(now(), allowanceMinutes) })
    .where(and(eq(pauseLinks.tokenHash, link.tokenHash), isFree));
  return count === 1;
}

export async function hasDeviceTries(services: BaseServices, device: string): Promise<boolean> {
  return (await services.db.$count(pauseLinks, hasTriesLeft(services, device))) > 0;
}

/** The account that the try is for. Undefined if the device has none left, or they are for another username. */
export async function takeDeviceTry(
  services: BaseServices,
  device: string,
  username: string,
): Promise<string | undefined> {
  const [link] = await services.db
    .update(pauseLinks)
    .set({ tries: sql`${pauseLinks.tries} + 1` })
    .where(
      and(hasTriesLeft(services, device), eq(pauseLinks.usernameIndex, usernameIndexOf(services, username))),
    )
    .returning({ accountId: pauseLinks.accountId });
  return link?.accountId;
}

export function toRefundDeviceTry(device: string): Write {
  return sql`update ${pauseLinks} set tries = tries - 1 where device_hash = ${hashToken(device)}`;
}

function hasTriesLeft({ config, now }: BaseServices, device: string): SQL | undefined {
  return and(
    eq(pauseLinks.deviceHash, hashToken(device)),
    lt(pauseLinks.tries, config.limits.triesPerPauseLink),
    gt(pauseLinks.expiresAt, now()),
  );
}

function usernameIndexOf({ index }: BaseServices, username: string): string {
  return index("pause link", looseUsername(username));
}
