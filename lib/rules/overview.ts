// The figures that the overview, `regain status` and the metrics share, and their words.

import type { Step } from "./steps";

export const periods = {
  day: { label: "Last 24 hours", span: "hour", length: 24 },
  week: { label: "Last 7 days", span: "day", length: 7 },
  month: { label: "Last 30 days", span: "day", length: 30 },
} as const;

export type Period = keyof typeof periods;
export type Span = "hour" | "day";

export function isPeriod(value: unknown): value is Period {
  return typeof value === "string" && Object.hasOwn(periods, value);
}

export type FunnelStep = Exclude<Step, "done">;

export const stepLabels: Record<FunnelStep, string> = {
  identity: "Step 1: details",
  questions: "Step 2: questions",
  send: "Step 3: sending a code",
  reset: "Step 4: new password",
};

export const lossLabels = {
  missingFact: "Their record lacks a detail",
  noQuestions: "They have no questions",
  noAddress: "No address for a code",
  mismatch: "Details did not match",
  unknownUsername: "Unknown username",
  formError: "Form not filled in",
  paused: "Out of tries",
  wrongAnswers: "Wrong answers",
  wrongPass: "Wrong pass",
  askedForPass: "Asked for a pass",
  undelivered: "Code not delivered",
  wrongCode: "Wrong code",
  expiredCode: "Code expired",
  passwordRefused: "New password not accepted",
  directoryFailed: "Directory did not store it",
  busy: "Regain was busy",
  startedOver: "Started over",
  ended: "Ended by staff or a change",
  timedOut: "Ran out of time",
  left: "Left without an error",
};

export type LossReason = keyof typeof lossLabels;

/** Nothing that these customers could have typed would have got them through. */
export function isStuck(reason: LossReason): boolean {
  return reason === "missingFact" || reason === "noQuestions" || reason === "noAddress";
}

export const wayLabels = {
  answers: "With their answers",
  skip: "Skipped the questions",
  wait: "Waited for a pass",
  pass: "Staff issued a pass",
  unpause: "Staff lifted a pause",
};

export type Way = keyof typeof wayLabels;

export function neededStaff(way: Way): boolean {
  return way === "pass" || way === "unpause";
}

type Loss = { reason: LossReason; count: number };

/** `reached` is the sum of the rest. Step 1 counts tries, and the others count recoveries. */
export type StepFigures = {
  step: FunnelStep;
  reached: number;
  passed: number;
  running: number;
  /** Largest first. */
  losses: Loss[];
};

/** What became of the recoveries that started in one hour or day. */
export type Slot = { startsAt: Date; started: number; resets: number; withStaff: number };

export type ProviderFigures = {
  provider: string;
  channel: string;
  sent: number;
  failed: number;
  /** Still queued after a failed attempt. */
  retrying: number;
  /** The causes of `failed` and `retrying`, largest first. */
  failures: { reason: string; count: number }[];
};

/** A share is between 0 and 1. A figure is null when there is nothing to work it out from. */
export type Overview = {
  period: Period;
  since: Date;
  until: Date;
  customers: number | null;
  enrolled: number | null;
  started: number;
  resets: number;
  stuck: number;
  finishedShare: number | null;
  withoutStaffShare: number | null;
  medianSeconds: number | null;
  ways: Record<Way, number>;
  funnel: StepFigures[];
  overTime: Slot[];
  deliveries: ProviderFigures[];
  /** Set while the part of the period before this time is still being counted. */
  countedFrom: Date | null;
  /** Set if messages and tries with unknown usernames are missing before this time. */
  completeFrom: Date | null;
  hasSampleTraffic: boolean;
};

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function shareOf(part: number | null, whole: number | null): number | null {
  return part === null || !whole ? null : Math.min(1, part / whole);
}

const numbers = new Intl.NumberFormat("en");

export function formatCount(count: number | null): string {
  return count === null ? "–" : numbers.format(count);
}

/** Only none is 0% and only all is 100%, so that rounding never hides a failure. */
export function formatShare(share: number | null): string {
  if (share === null) return "–";
  if (share > 0 && share < 0.01) return "<1%";
  return `${share < 1 ? Math.min(99, Math.round(share * 100)) : 100}%`;
}

export function formatDuration(seconds: number | null): string {
  if (seconds === null) return "–";
  const [minutes, rest] = [Math.floor(seconds / 60), seconds % 60];
  if (minutes === 0) return `${rest} s`;
  return rest === 0 ? `${minutes} min` : `${minutes}m ${rest}s`;
}

/** What a reader must know before trusting the figures. */
export function listCaveats({ countedFrom, completeFrom, hasSampleTraffic }: Overview): string[] {
  const dayOf = (time: Date): string => time.toISOString().slice(0, 10);
  return [
    hasSampleTraffic && "These figures include made-up sample traffic.",
    countedFrom && `The time before ${dayOf(countedFrom)} is still being counted.`,
    completeFrom &&
      `Before ${dayOf(completeFrom)}, deliveries and tries with unknown usernames are missing: they had been deleted when counting began.`,
  ].filter((caveat) => typeof caveat === "string");
}
