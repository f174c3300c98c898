import { showHistory } from "@/lib/flows/help-desk/history";
import { givePass, isTicket, type PassWarning, ticketRule } from "@/lib/flows/help-desk/pass";
import { unpause } from "@/lib/flows/help-desk/unpause";
import { auditStaff, type StaffAction } from "@/lib/records/audit/staff";
import { refundOnFault, takeTries } from "@/lib/records/limits/limits";
import type { Customer } from "@/lib/rules/customer";
import type { DeskFormState, DeskNotice, DeskProblem } from "@/lib/rules/desk";
import { referenceTo } from "./reference";
import type { StaffContext } from "./session";

export async function lookUp(
  context: StaffContext,
  username: string,
): Promise<{ reference: string } | DeskFormState> {
  if (!/^\P{Cc}{1,1024}$/u.test(username.trim())) {
    return {
      problems: [{ reason: "username.missing", field: "username", message: "Enter the customer's username" }],
    };
  }
  return withinLimit(context, "lookUpsPerAgent", { event: "staff.history" }, async () => {
    const found = await showHistory(context, username);
    if (found.ok) return { reference: referenceTo(context, found.accountId) };
    const message =
      "No customer has that username, or more than one has. Check its spelling with the caller.";
    return { problems: [{ reason: found.reason, field: "username", message }] };
  });
}

const warnings: Record<PassWarning, string> = {
  fieldsMissing: "Their record lacks a detail, so they cannot pass step 1 yet.",
  paused: "A pause may still stop them. Lift it on this page.",
  noAddress: "They have no address on file, so no code can reach them.",
  noProvider: "No provider reaches their addresses, so no code can reach them.",
  deliveryFailing: "The last message to each of their addresses failed, so a code may not arrive.",
};

export async function issuePass(
  context: StaffContext,
  customer: Customer,
  typed: { isVerified: boolean; ticket: string },
): Promise<DeskFormState> {
  const ticket = typed.ticket.trim();
  const problems: DeskProblem[] = [];
  if (!typed.isVerified)
    problems.push({
      reason: "verified.missing",
      field: "verified",
      message: "Confirm that you have verified the caller",
    });
  if (!isTicket(ticket))
    problems.push({
      reason: "ticket.missing",
      field: "ticket",
      message: `Enter the ticket's reference, as ${ticketRule}`,
    });
  if (problems.length > 0) return { problems };

  return withinLimit(
    context,
    "passesPerAgent",
    { event: "staff.pass", accountId: customer.id, ticket },
    async () => {
      const given = await givePass(context, customer.username, ticket);
      if (!given.ok)
        return {
          problems: [
            { reason: given.reason, message: "This account is disabled or gone, so it gets no pass." },
          ],
        };
      const { pass, expiresAt } = given;
      return {
        problems: [],
        issued: { pass, expiresAt, warnings: given.warnings.map((warning) => warnings[warning]) },
      };
    },
  );
}

/** Without a limit, an agent could give themselves endless guesses at a customer's password or details. */
export async function liftPause(context: StaffContext, customer: Customer): Promise<DeskNotice> {
  const tries = await takeTries(context, [{ name: "unpausesPerAccount", subject: customer.id }]);
  if (!tries.ok) {
    await auditStaff(
      context,
      context.staff,
      { event: "staff.unpause", accountId: customer.id },
      "limit.reached",
    );
    return "unpause-refused";
  }
  const { ok } = await refundOnFault(tries.refund, () => unpause(context, customer.username));
  return ok ? "unpaused" : "search-again";
}

/** The limit belongs to the person, so signing in again brings no new tries. */
async function withinLimit<Result>(
  context: StaffContext,
  name: "lookUpsPerAgent" | "passesPerAgent",
  action: StaffAction,
  act: () => Promise<Result>,
): Promise<Result | DeskFormState> {
  const { session, staff, wording } = context;
  const isPass = name === "passesPerAgent";
  const tries = await takeTries(context, [
    { name, subject: JSON.stringify([session.issuer, session.subject]) },
    ...(isPass ? [{ name: "passesPerAccount", subject: action.accountId ?? "" } as const] : []),
  ]);
  if (!tries.ok) {
    await auditStaff(context, staff, action, "limit.reached");
    const wait = wording.en.t("errors.limit.reached", tries.problems[0]?.values);
    const limit = isPass ? "the limit on passes, for you or for this customer" : "your own limit";
    return { problems: [{ reason: "limit.reached", message: `You have reached ${limit}. ${wait}` }] };
  }
  return refundOnFault(tries.refund, act);
}
