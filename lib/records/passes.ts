import { and, eq, gt, inArray, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { passes } from "@/db/schema";
import type { Write } from "@/db/write";
import { formatCode, generateCode, normaliseCode } from "@/lib/base/code";
import type { Keyring } from "@/lib/base/keys/keyring";
import type { BaseServices } from "@/lib/base/services";
import { addMinutes } from "@/lib/rules/time";

/** Longer than a code, so that neither is mistaken for the other. */
const passLength = 12;

export function generatePass(keys: Keyring, accountId: string): { pass: string; digest: string } {
  const pass = generateCode(passLength);
  return { pass, digest: keys.digest("code", signedText(accountId, pass)) };
}

/** What would be stored for a typed pass, under each key. */
export function digestsOfPass(keys: Keyring, accountId: string, typed: string): string[] {
  return keys.digests("code", signedText(accountId, normaliseCode(typed)));
}

/** The help desk's pass. An account has one at most: a new one replaces the last. */
export async function issuePass(
  { keys, config, now }: BaseServices,
  tx: Queryable,
  accountId: string,
): Promise<{ pass: string; expiresAt: Date }> {
  const { pass, digest } = generatePass(keys, accountId);
  const expiresAt = addMinutes(now(), config.helpDesk.passMinutes);
  const values = { digest, expiresAt };
  await tx
    .insert(passes)
    .values({ accountId, ...values })
    .onConflictDoUpdate({ target: passes.accountId, set: values });
  return { pass: formatCode(pass), expiresAt };
}

/** Compares and uses up in one statement, so that a pass works once. */
export async function spendPass(
  { keys, now }: BaseServices,
  tx: Queryable,
  accountId: string,
  typed: string,
): Promise<boolean> {
  const digests = digestsOfPass(keys, accountId, typed);
  const spent = await tx
    .delete(passes)
    .where(and(eq(passes.accountId, accountId), inArray(passes.digest, digests), gt(passes.expiresAt, now())))
    .returning({ accountId: passes.accountId });
  return spent.length === 1;
}

export function toWithdrawPass(accountId: string): Write {
  return sql`delete from ${passes} where account_id = ${accountId}`;
}

function signedText(accountId: string, pass: string): string {
  return JSON.stringify(["pass", accountId, pass]);
}
