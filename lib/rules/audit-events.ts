import type { Reason } from "./outcome";
import type { Step } from "./steps";

export type AuditEvent =
  | `recovery.${Step | "skip" | "stuck" | "pass" | "startOver" | "passRequest" | "passCancel" | "passGrant" | "pauseLink" | "pauseLinkConfirm" | "enrolOffer"}`
  | `account.${"password" | "questions" | "link"}`
  | "signIn"
  | "signOut"
  | "site.passCancel";

/** The outcomes of "recovery.stuck": what the customer's record lacks. */
export type StuckReason = "fact.missing" | "questions.none" | "address.none";

export type AuditOutcome = "ok" | "step.skipped" | "step.repeated" | StuckReason | Reason;
