import { transaction } from "@/db/transaction";
import type { Context } from "@/lib/flows/context";
import { audit } from "@/lib/records/audit/audit";
import { findEnrolment } from "@/lib/records/enrolments";
import { cancelPassRequest } from "@/lib/records/pass-requests";
import type { Customer } from "@/lib/rules/customer";

/** Undefined if the directory has no such customer. */
type EnrolmentStatus = { enrolled: boolean } | undefined;

/** Tells the company's site whom to prompt. Changes nothing. */
export async function readEnrolmentStatus(context: Context, id: string): Promise<EnrolmentStatus> {
  return statusOf(context, await context.directory.findById(id));
}

/** The customer has signed in on the company's site. Whoever knows the password needs no pass. */
export async function recordSiteSignIn(context: Context, id: string): Promise<EnrolmentStatus> {
  // Before the look-up, so that an outage of the directory cannot keep a stranger's request alive.
  await endPassRequest(context, id);
  const customer = await context.directory.findById(id);
  // A directory may accept another spelling of an id, such as a UUID in capitals.
  if (customer && customer.id !== id) await endPassRequest(context, customer.id);
  return statusOf(context, customer);
}

/** A site reports every sign-in. Auditing them all would bury the few that ended a request. */
function endPassRequest(context: Context, accountId: string): Promise<void> {
  return transaction(context.db, async (tx) => {
    const wasEnded = await cancelPassRequest(tx, accountId, context.now());
    if (wasEnded) await audit(context, { event: "site.passCancel", accountId }, "ok", tx);
  });
}

async function statusOf(context: Context, customer: Customer | undefined): Promise<EnrolmentStatus> {
  return customer && { enrolled: (await findEnrolment(context, customer.id)) !== undefined };
}
