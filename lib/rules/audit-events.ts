import type { Reason } from "./outcome";
import type { Step } from "./steps";

export type AuditEvent =
  | `recovery.${Step | "pass" | "startOver"}`
  | `account.${"password" | "questions" | "link"}`
  | "signIn"
  | "signOut";

export type AuditOutcome = "ok" | "step.skipped" | "step.repeated" | Reason;
