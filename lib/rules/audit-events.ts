import type { Reason } from "./outcome";
import type { Step } from "./steps";

export type AuditEvent =
  | `recovery.${Step | "skip" | "pass" | "startOver" | "passRequest" | "passCancel" | "passGrant" | "pauseLink" | "pauseLinkConfirm" | "enrolOffer"}`
  | `account.${"password" | "questions" | "link"}`
  | "signIn"
  | "signOut"
  | "site.passCancel";

export type AuditOutcome = "ok" | "step.skipped" | "step.repeated" | Reason;
