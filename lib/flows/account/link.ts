import { usedLinks } from "@/db/schema";
import type { Context } from "@/lib/flows/context";
import { audit, auditRefusal } from "@/lib/records/audit/audit";
import { cancelPassRequest } from "@/lib/records/pass-requests";
import { hasNewPasswordSince } from "@/lib/records/password-changes";
import { startSession } from "@/lib/records/sessions";
import type { Outcome } from "@/lib/rules/outcome";
import { addMinutes } from "@/lib/rules/time";
import { readSiteToken, rememberLinkMinutes } from "./site-token";

/** Trades a JWT from the company's site, once, for a session that can only set questions. */
export async function redeemLink(context: Context, jwt: string): Promise<Outcome<{ token: string }>> {
  const claims = await readSiteToken(context, jwt, "link");
  const customer = claims.ok ? await context.directory.findById(claims.sub) : undefined;
  const attempt = { event: "account.link", accountId: customer?.id } as const;
  const isValid =
    claims.ok &&
    customer?.disabled === false &&
    // The link may have been made for an intruder, whom the new password was meant to shut out.
    !(await hasNewPasswordSince(context.db, customer.id, claims.issuedAt)) &&
    (await spend(context, claims));
  if (!isValid) return auditRefusal(context, attempt, { reason: "link.invalid" });
  // The company's site makes a link only for a customer who has signed in.
  await cancelPassRequest(context.db, customer.id, context.now());
  await audit(context, attempt, "ok");
  return { ok: true, token: await startSession(context, customer, "enrolment") };
}

type Claims = { sub: string; jti: string };

async function spend({ db, index, now }: Context, { sub, jti }: Claims): Promise<boolean> {
  const spent = await db
    .insert(usedLinks)
    .values({ idIndex: index("link", sub, jti), expiresAt: addMinutes(now(), rememberLinkMinutes) })
    .onConflictDoNothing()
    .returning();
  return spent.length === 1;
}
