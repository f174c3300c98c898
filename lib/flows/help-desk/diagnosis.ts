import type { Services } from "@/lib/flows/context";
import type { Diagnosis } from "@/lib/rules/desk";
import { asMessageKey } from "@/lib/rules/identity/fields";
import { formatTime } from "@/lib/rules/printable";
import { addMinutes } from "@/lib/rules/time";
import type { AccountState } from "./account-state";

const recentMinutes = 3 * 24 * 60;

type Check = (account: AccountState, services: Services) => string | false | null | undefined;

/** The first that applies is the diagnosis. Whatever no pass could overcome comes first. */
const checks: Record<string, Check> = {
  disabled: ({ disabled }) =>
    disabled && "The account is disabled, so it cannot be recovered until it is enabled in your own system.",
  fieldsMissing: ({ missingFields }, { wording }) =>
    missingFields.length > 0 &&
    `Their record lacks a detail that step 1 asks for (${missingFields.map((field) => wording.en.t(`fields.${asMessageKey(field)}.label`)).join(", ")}), so add it in your own system.`,
  noAddress: ({ destinations }) =>
    destinations.length === 0 &&
    "No code can reach them, so add an email address or mobile number in your own system, after verifying the caller.",
  paused(account) {
    const pause = account.pauses.find(
      ({ limit, isShared }) => !isShared && /^(mismatches|wrongPasses|codes|textCodes)/.test(limit),
    );
    return (
      pause &&
      `Their recovery is paused until ${formatTime(pause.until)} after too many tries, so verify the caller and lift the pause.`
    );
  },
  networkPaused: ({ pauses }) =>
    pauses.some(({ limit }) => limit === "mismatchesPerAddress") &&
    "Step 1 is paused for everyone on their network, so ask them to use another one, such as mobile data.",
  recovered: (account) =>
    latestAttempt(account) === "recovery.reset ok" &&
    "They have reset their password, so ask them to sign in with the new one.",
  deliveryFailing({ deliveries, destinations }) {
    const latest = deliveries.find(({ kind }) => kind === "code");
    if (!latest?.failure || latest.status === "dropped") return false;
    return destinations.length > 1
      ? "Their last code was not delivered, so ask them to choose the other way at step 3."
      : "Their last code was not delivered, so check the address in your own system, and then the provider.";
  },
  mismatch: (account) =>
    latestAttempt(account) === "recovery.identity identity.mismatch" &&
    "The details that they typed at step 1 did not match, so ask them to enter each as it is on their account.",
  passUnused: ({ passExpiresAt, passRequest }) =>
    (passExpiresAt || passRequest?.stage === "sent") &&
    "They have a pass that is not yet used, so ask them to enter their details and then the pass.",
  directoryRefused: (account) =>
    /^recovery\.reset password\.(notStored|pending|cannotStore)$/.test(latestAttempt(account)) &&
    "Your directory did not store their new password, so ask them to try again, and tell the operator if it fails.",
  passwordRefused: (account) =>
    latestAttempt(account).startsWith("recovery.reset password.") &&
    "Their new password was not accepted, so suggest three or four unrelated words.",
  codeWrong: (account) =>
    /^recovery\.reset (code\.|limit\.)/.test(latestAttempt(account)) &&
    "The code that they typed was wrong or had expired, so ask them to get a new one, and never to read it to you.",
  atCode: ({ recoveries }) =>
    recoveries.some(({ state, step }) => state === "running" && step !== "questions") &&
    "They are past the questions, so ask them to get a code and choose a new password.",
  passWaiting: ({ passRequest }) =>
    passRequest?.stage === "waiting" &&
    "Someone has asked for a pass and is waiting for it, so verify the caller and issue one now, or cancel it if they did not ask.",
  noQuestions: ({ hasQuestions, skipsQuestions }) =>
    !hasQuestions &&
    !skipsQuestions &&
    "They have no security questions, so verify the caller and issue a pass.",
  answersWrong: (account) =>
    /^recovery\.(questions (answers|limit)|pass pass)\./.test(latestAttempt(account)) &&
    "They cannot get past their security questions, so verify the caller and issue a pass.",
  atQuestions: ({ recoveries }) =>
    recoveries.some(({ state }) => state === "running") &&
    "They are at their security questions, so if they cannot answer, verify the caller and issue a pass.",
  signInPaused: ({ pauses }) =>
    pauses.some(({ limit }) => limit.startsWith("wrongPasswords")) &&
    "Their sign-in is paused after wrong passwords, so ask them to reset the password, which ends the pause.",
};

export function diagnose(services: Services, account: AccountState): Diagnosis {
  // What happened months ago says nothing of why they are calling today.
  const since = addMinutes(services.now(), -recentMinutes);
  const recent = {
    ...account,
    events: account.events.filter(({ at }) => at > since),
    deliveries: account.deliveries.filter(({ queuedAt }) => queuedAt > since),
  };
  for (const [code, check] of Object.entries(checks)) {
    const sentence = check(recent, services);
    if (sentence) return { code, sentence };
  }
  return {
    code: "clear",
    sentence:
      "Nothing is in their way, so ask them to start a reset, with the username that you searched for.",
  };
}

/** The customer's latest try at one of the steps, as "event outcome". A second click is not a try. */
function latestAttempt({ events }: AccountState): string {
  const latest = events.find(
    ({ event, outcome }) =>
      /^recovery\.(identity|questions|pass|send|reset)$/.test(event) && !outcome.startsWith("step."),
  );
  return latest ? `${latest.event} ${latest.outcome}` : "";
}
