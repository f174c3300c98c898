import { maskDestination } from "@/lib/delivery/destinations";
import { type AccountState, readAccountState } from "@/lib/flows/help-desk/account-state";
import { diagnose } from "@/lib/flows/help-desk/diagnosis";
import { describeDelivery, describeEvent, pauseCauses } from "@/lib/flows/help-desk/words";
import { maskIpAddress } from "@/lib/records/limits/network";
import type { Customer } from "@/lib/rules/customer";
import type { CustomerView, TimelineEntry } from "@/lib/rules/desk";
import { formatTime } from "@/lib/rules/printable";
import type { StaffContext } from "./session";

export async function viewCustomer(
  context: StaffContext,
  customer: Customer,
  reference: string,
): Promise<CustomerView> {
  const account = await readAccountState(context, customer);
  const { disabled, pauses, passExpiresAt, passRequest, recoveries } = account;
  return {
    reference,
    name: shownName(customer),
    diagnosis: diagnose(context, account),
    summary: summarise(account),
    timeline: timelineOf(account),
    may: {
      issuePass: !disabled,
      unpause: pauses.some(({ isShared }) => !isShared),
      cancelPass: passExpiresAt !== null || passRequest !== null,
      endRecovery: recoveries.some(({ state }) => state === "running"),
    },
  };
}

/** A username can be the customer's email address, which staff never see whole. */
export function shownName({ username }: Customer): string {
  return username.includes("@") ? maskDestination({ channel: "email", to: username }) : username;
}

function summarise(account: AccountState): CustomerView["summary"] {
  const pauses = account.pauses.map(
    ({ limit, until }) => `${pauseCauses[limit]}, until ${formatTime(until)}`,
  );
  return [
    ["Account", account.disabled ? "Disabled" : "Active"],
    ["Questions", account.hasQuestions ? "Set" : "Not set"],
    ["A code can go to", account.destinations.map(({ to }) => to).join(" or ") || "Nowhere"],
    ["Pass", describePass(account)],
    ["Pauses", pauses.join("; ") || "None"],
  ];
}

function describePass({ passExpiresAt, passRequest }: AccountState): string {
  if (passExpiresAt) return `Issued and unused, until ${formatTime(passExpiresAt)}`;
  if (!passRequest) return "None";
  if (passRequest.stage === "sent") return "Sent after a wait, and unused";
  return passRequest.dueAt
    ? `Asked for, and due at ${formatTime(passRequest.dueAt)}`
    : "Asked for. The warning has not gone out.";
}

/** Attempts and deliveries together, newest first. */
function timelineOf({ events, deliveries }: AccountState): TimelineEntry[] {
  const entries = [
    ...deliveries.map((delivery) => ({
      at: delivery.queuedAt,
      what: describeDelivery(delivery),
      isProblem: delivery.status === "failed",
    })),
    ...events.map((event) => ({
      at: event.at,
      what: describeEvent(event),
      from: event.actor ?? maskIpAddress(event.address),
      isProblem: event.outcome !== "ok" && event.outcome !== "step.repeated",
    })),
  ];
  return entries.toSorted((one, other) => other.at.getTime() - one.at.getTime());
}
