// The help desk works in English. These words serve both the console and the subcommands.

import type { LimitName } from "@/lib/records/limits/limits";
import type { AuditEvent } from "@/lib/rules/audit-events";
import type { Delivery, PastEvent } from "./records";

export const pauseCauses: Record<LimitName, string> = {
  mismatchesPerUsernameAndAddress: "Wrong details at step 1, from one address",
  mismatchesPerUsername: "Wrong details at step 1",
  mismatchesPerAddress: "Wrong details at step 1, by anyone at the address",
  wrongAnswersPerAccount: "Wrong answers",
  wrongPassesPerAccount: "Wrong passes",
  warningsPerAccount: "Warnings sent",
  wrongAnswersBeforeWarning: "Wrong answers, over weeks",
  passRequestsPerAccount: "Requests for a pass",
  pauseLinksPerUsername: "Links past a pause",
  pauseLinksPerAddress: "Links past a pause, by anyone at the address",
  lookUpsPerAgent: "Look-ups",
  passesPerAgent: "Passes issued",
  passesPerAccount: "Passes issued for this customer",
  unpausesPerAccount: "Pauses lifted",
  codesPerAccount: "Codes sent",
  textCodesPerAccount: "Codes sent by text message",
  questionChangesPerAccount: "Changes of questions",
  passwordChangesPerAccount: "Changes of password",
  wrongPasswordsPerUsernameAndAddress: "Wrong passwords, from one address",
  wrongPasswordsPerUsername: "Wrong passwords",
  wrongPasswordsPerAddress: "Wrong passwords, by anyone at the address",
};

/** What an event is called, and what its success is. */
const events: Record<string, [name: string, success: string]> = {
  "recovery.identity": ["Step 1", "the details matched"],
  "recovery.skip": ["Step 2", "skipped, as they have no questions"],
  "recovery.stuck": ["Stuck", "no longer"],
  "recovery.questions": ["Step 2", "the answers were right"],
  "recovery.pass": ["Step 2", "a pass was used"],
  "recovery.send": ["Step 3", "a code was asked for"],
  "recovery.reset": ["Step 4", "the password was reset"],
  "recovery.done": ["The last page", "shown"],
  "recovery.startOver": ["Starting over", "done"],
  "recovery.passRequest": ["Request for a pass", "the owner was warned"],
  "recovery.passCancel": ["Request for a pass", "cancelled by its link"],
  "recovery.passGrant": ["Request for a pass", "the wait ended, and the pass was sent"],
  "recovery.pauseLink": ["Link past a pause", "asked for"],
  "recovery.pauseLinkConfirm": ["Link past a pause", "confirmed"],
  "recovery.enrolOffer": ["Offer to set questions", "taken"],
  "account.password": ["Password change", "done"],
  "account.questions": ["Setting questions", "done"],
  "account.link": ["Enrolment link", "followed"],
  "site.passCancel": ["Request for a pass", "ended by a sign-in at your site"],
  signIn: ["Sign-in", "done"],
  signOut: ["Sign-out", "done"],
  "staff.history": ["Help desk", "looked this customer up"],
  "staff.pass": ["Help desk", "issued a pass"],
  "staff.unpause": ["Help desk", "lifted the pauses"],
  "staff.cancelPass": ["Help desk", "cancelled the pass"],
  "staff.endRecovery": ["Help desk", "ended the recovery"],
} satisfies Record<AuditEvent | `staff.${string}`, [string, string]>;

const refusals: Record<string, string> = {
  "identity.mismatch": "the details did not match",
  "fact.missing": "their record lacks a detail that step 1 asks for",
  "questions.none": "they have no security questions",
  "address.none": "no code can reach them",
  "answers.wrong": "the answers were wrong",
  "pass.wrong": "the pass was wrong or had expired",
  "code.wrong": "the code was wrong",
  "code.expired": "the code had expired",
  "channel.unavailable": "there was no address to send to",
  "channel.usedUp": "they have had all of today's codes by text message",
  "limit.reached": "paused after too many tries",
  "recovery.expired": "the time had run out",
  "recovery.ended": "the recovery had ended",
  "step.skipped": "opened too early",
  "step.repeated": "sent twice",
  "form.stale": "sent from an older page",
  "link.invalid": "the link no longer worked",
  "signIn.wrong": "the password was wrong",
  "currentPassword.wrong": "the current password was wrong",
  "password.mismatch": "the two passwords differed",
  "password.notStored": "your directory did not store the password",
  "password.pending": "your directory did not confirm the password",
  "customer.disabled": "refused, as the account is disabled",
  "service.busy": "Regain was busy",
};

export function describeEvent({ event, outcome, ticket }: PastEvent): string {
  const [name, success] = events[event] ?? [event, "done"];
  return `${name}: ${outcome === "ok" ? success : describeRefusal(outcome)}${ticket ? ` (ticket ${ticket})` : ""}`;
}

function describeRefusal(reason: string): string {
  if (reason.endsWith(".missing") && !refusals[reason]) return "a field was left empty";
  // Which rule a password broke, such as "personal", would tell staff something about it.
  return refusals[reason] ?? (reason.startsWith("password.") ? "the new password was not accepted" : reason);
}

const messageNames: Record<string, string> = {
  code: "Code",
  pass: "Pass",
  "pass-requested": "Warning of a request for a pass",
  "pass-issued": "Notice of a pass",
  "pause-link": "Link past a pause",
  "password-changed": "Notice of a new password",
  "questions-changed": "Notice of new questions",
  "answers-failed": "Warning of wrong answers",
};
const channelNames = { email: "email", sms: "text message", webhook: "webhook" };
const statuses = {
  queued: "waiting to be sent",
  sent: "sent",
  failed: "not delivered",
  dropped: "no longer needed",
};

export function describeDelivery({ kind, channel, status, failure }: Delivery): string {
  const cause = failure && status !== "dropped" ? ` (${failure})` : "";
  return `${messageNames[kind] ?? `Event ${kind}`} by ${channelNames[channel]}: ${statuses[status]}${cause}`;
}
