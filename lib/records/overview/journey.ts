import type { FunnelStep, LossReason, Way } from "@/lib/rules/overview";

/** One recovery, as the audit log tells it. */
export type Journey = {
  /** Its audit rows in order, each as "event outcome" without "recovery.", joined by commas. */
  path: string;
  /** It has been idle for too long, or has run for too long, to go on. */
  hasLapsed: boolean;
  /** The pass that it used came after a wait, and not from staff. */
  hasWaited: boolean;
  /** Staff lifted a pause of the account in the day before its reset. */
  wasUnpaused: boolean;
  /** Its latest code reached nobody. */
  isUndelivered: boolean;
};

export type Ending = ["reset", Way] | ["running", FunnelStep] | ["lost", FunnelStep, LossReason];

const refusals: Record<string, LossReason> = {
  "limit.reached": "paused",
  "answers.wrong": "wrongAnswers",
  "pass.wrong": "wrongPass",
  "channel.unavailable": "noAddress",
  "code.wrong": "wrongCode",
  "code.expired": "expiredCode",
  "password.notStored": "directoryFailed",
  "password.pending": "directoryFailed",
  "service.busy": "busy",
};

export function endingOf(journey: Journey): Ending {
  const rows = journey.path.split(",");
  const has = (...wanted: string[]): boolean => wanted.some((row) => rows.includes(row));
  if (has("reset ok")) {
    if (has("pass ok") && !journey.hasWaited) return ["reset", "pass"];
    if (journey.wasUnpaused) return ["reset", "unpause"];
    return ["reset", has("pass ok") ? "wait" : has("skip ok") ? "skip" : "answers"];
  }

  const step = has("send ok") ? "reset" : has("questions ok", "pass ok", "skip ok") ? "send" : "questions";
  // These need not wait for the recovery to lapse. If the customer does go on, they are counted anew.
  if (step === "questions" && has("passRequest ok")) return ["lost", step, "askedForPass"];
  if (step !== "reset" && has("stuck address.none")) return ["lost", step, "noAddress"];
  if (step === "questions" && has("stuck questions.none")) return ["lost", step, "noQuestions"];

  const end = findEnd(rows) ?? (journey.hasLapsed ? "left" : undefined);
  if (!end) return ["running", step];
  if (step === "reset" && journey.isUndelivered) return ["lost", step, "undelivered"];
  return ["lost", step, findLastRefusal(rows, step) ?? end];
}

function findEnd(rows: string[]): LossReason | undefined {
  if (rows.includes("startOver ok")) return "startedOver";
  if (rows.some((row) => row.endsWith(" recovery.ended"))) return "ended";
  return rows.some((row) => row.endsWith(" recovery.expired")) ? "timedOut" : undefined;
}

function findLastRefusal(rows: string[], step: FunnelStep): LossReason | undefined {
  for (const row of rows.toReversed()) {
    const [event, outcome = ""] = row.split(" ");
    if ((event === "pass" ? "questions" : event) !== step) continue;
    const reason = refusals[outcome] ?? (outcome.startsWith("password.") ? "passwordRefused" : undefined);
    if (reason) return reason;
  }
  return undefined;
}
