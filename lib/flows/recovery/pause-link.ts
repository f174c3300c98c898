// A stranger who knows a username can pause its step 1. The owner gets past the pause by a mailed link,
// which gives one browser a few tries of its own. OWASP calls this a device cookie.

import type { Queryable } from "@/db/client";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import { hashToken } from "@/lib/base/keys/token";
import { looseUsername } from "@/lib/base/username";
import { destinationsOf } from "@/lib/delivery/destinations";
import type { Context } from "@/lib/flows/context";
import { ownersLanguage } from "@/lib/flows/notify";
import { audit, auditRefusal } from "@/lib/records/audit/audit";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { countTries, secondsPaused, takeTries } from "@/lib/records/limits/limits";
import { claimPauseLink, findPauseLink, storePauseLink } from "@/lib/records/pause-links";
import { siteUrl } from "@/lib/rules/base-path";
import type { Customer } from "@/lib/rules/customer";
import type { Outcome } from "@/lib/rules/outcome";
import { addMinutes } from "@/lib/rules/time";
import { identityLimits } from "./identity-tries";

const event = "recovery.pauseLink";

/** "sent" means only that a link is on its way, or went lately, if there is such a customer. */
export async function requestPauseLink(
  context: Context,
  username: string,
): Promise<"sent" | "over" | "refused"> {
  // Outside a pause, this would let anyone send mail to any customer.
  if ((await secondsPaused(context, identityLimits(username))) === 0) return "over";
  const fromAddress = await takeTries(context, [{ name: "pauseLinksPerAddress", perAddress: true }]);
  if (!fromAddress.ok || context.config.limits.triesPerPauseLink === 0) {
    await audit(context, { event }, "limit.reached");
    return "refused";
  }
  // The reply must not show whether the username exists, even by its timing. So it waits for no look-up.
  context.background.run("pause link", () => sendWithinLimit(context, username));
  return "sent";
}

/** The link is counted in the transaction that queues it, so that a crash cannot use up the owner's only one. */
async function sendWithinLimit(context: Context, username: string): Promise<void> {
  const customer = await context.directory.findByUsername(username);
  await transaction(context.db, async (tx) => {
    const subject = looseUsername(username);
    const counted = await countTries(context, tx, [{ name: "pauseLinksPerUsername", subject }]);
    const isOver = counted.some(({ count }) => count > context.config.limits.pauseLinksPerUsername.max);
    await (isOver ? audit(context, { event }, "limit.reached", tx) : send(context, tx, customer));
  });
}

async function send(context: Context, tx: Queryable, customer: Customer | undefined): Promise<void> {
  const attempt = { event, accountId: customer?.id } as const;
  if (!customer || customer.disabled) return audit(context, attempt, "identity.mismatch", tx);
  // One address only, and email first: a stranger can ask for this, and texts cost money.
  const [destination] = destinationsOf(context, customer);
  if (!destination) return audit(context, attempt, "channel.unavailable", tx);

  // A stranger may have asked for the only link of this window. It must outlast the window, for the owner to use.
  const hours = Math.ceil(context.config.limits.pauseLinksPerUsername.minutes / 60) + 1;
  const expiresAt = addMinutes(context.now(), hours * 60);
  const token = await storePauseLink(context, tx, customer, expiresAt);
  const link = siteUrl(context.appUrl, `/unpause?token=${token}`);
  const language = ownersLanguage(context, customer);
  const message = context.outbox.compose(destination, language, { kind: "pause-link", link, hours });
  await write(tx, context.outbox.toQueue(message, { accountId: customer.id, expiresAt }));
  await audit(context, attempt, "ok", tx);
}

/**
 * Answers with the token for the browser's cookie. `pageId` is random for each view of the link's page,
 * so both posts of a double click get the same token, and another browser gets none.
 */
export async function confirmPauseLink(
  context: Context,
  token: string,
  pageId: string,
): Promise<Outcome<{ device: string }>> {
  const link = await findPauseLink(context, token);
  const customer = link && (await context.directory.findById(link.accountId));
  const attempt = { event: "recovery.pauseLinkConfirm", accountId: link?.accountId } as const;
  const device = hashToken(JSON.stringify([token, pageId]));
  const isUnchanged = customer && !customer.disabled && link.fingerprint === fingerprintOf(context, customer);
  if (!isUnchanged || !(await claimPauseLink(context, link, device))) {
    return auditRefusal(context, attempt, { reason: "link.invalid" });
  }
  await audit(context, attempt, "ok");
  return { ok: true, device };
}
