import { usedLinks } from "@/db/schema";
import type { Context } from "@/lib/flows/context";
import { audit, auditRefusal } from "@/lib/records/audit/audit";
import { cancelPassRequest } from "@/lib/records/pass-requests";
import { startSession } from "@/lib/records/sessions";
import type { Outcome } from "@/lib/rules/outcome";
import { addMinutes } from "@/lib/rules/time";
import { longestLifeMinutes, readSiteToken } from "./site-token";

/** Trades a JWT from the company's site, once, for a session that can only set questions. */
export async function redeemLink(context: Context, jwt: string): Promise<Outcome<{ token: string }>> {
  const claims = await readSiteToken(context, jwt, "link");
  const customer = claims.ok ? await context.directory.findById(claims.sub) : undefined;
  const attempt = { event: "account.link", accountId: customer?.id } as const;
  if (!claims.ok || !customer || customer.disabled || !(await spend(context, claims))) {
    return auditRefusal(context, attempt, { reason: "link.invalid" });
  }
  // The company's site makes a link only for a customer who has signed in.
  await cancelPassRequest(context.db, customer.id, context.now());
  await audit(context, attempt, "ok");
  return { ok: true, token: await startSession(context, customer, "enrolment") };
}

type Claims = { sub: string; jti: string };

async function spend({ db, index, now }: Context, { sub, jti }: Claims): Promise<boolean> {
  const spent = await db
    .insert(usedLinks)
    .values({ idIndex: index("link", sub, jti), expiresAt: addMinutes(now(), 2 * longestLifeMinutes) })
    .onConflictDoNothing()
    .returning();
  return spent.length === 1;
}
