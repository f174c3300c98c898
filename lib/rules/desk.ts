// What the help desk's console shows. None of it can hold a detail, an answer, a code or a whole address.

export type Role = "agent" | "supervisor";

export type SignedInStaff = { name: string; role: Role };

export function mayActAs(role: Role, needed: Role): boolean {
  return role === "supervisor" || needed === "agent";
}

/** Why a customer is stuck, and what to do, in one sentence. `code` is stable. */
export type Diagnosis = { code: string; sentence: string };

export type TimelineEntry = { at: Date; what: string; from?: string; isProblem: boolean };

export type CustomerView = {
  /** Stands for the customer in URLs and forms. It is of use to one staff session only. */
  reference: string;
  name: string;
  diagnosis: Diagnosis;
  summary: [label: string, value: string][];
  timeline: TimelineEntry[];
  may: Record<"issuePass" | "unpause" | "cancelPass" | "endRecovery", boolean>;
};

export type PassesOfAgent = { actor: string; passes: number; customers: number; latest: Date };

type AuditLine = Record<"id" | "at" | "event" | "outcome", string> &
  Record<"from" | "ticket" | "recovery", string | null>;

export type AuditSearch = Partial<
  Record<"since" | "until" | "event" | "outcome" | "actor" | "customer", string>
>;

/** `before` leads to the next, older page. */
export type AuditPage = { search: AuditSearch; problems: DeskProblem[]; lines: AuditLine[]; before?: string };

export type DeskProblem = { reason: string; field?: string; message: string };

/** What a console's form answers. A pass is shown once, from here, and is in no URL. */
export type DeskFormState = {
  problems: DeskProblem[];
  values?: Record<string, string>;
  issued?: { pass: string; expiresAt: Date; warnings: string[] };
};

export type DeskFormAction = (previous: DeskFormState, form: FormData) => Promise<DeskFormState>;

/** What a page says about how the agent got there. Its URL holds the key, so it can say nothing else. */
export const deskNotices = {
  "signed-out": "You have signed out.",
  expired: "Your session has ended, and nothing was changed. Sign in again.",
  "sign-in-failed":
    "Sign-in did not finish. Try again. If it fails again, ask the operator to look at Regain's log.",
  "no-role":
    "Your account has neither the agent's nor the supervisor's role. Ask your administrator for one.",
  forbidden: "That is for supervisors. Nothing was changed.",
  "search-again": "That customer is from an earlier session, or no longer exists. Search again.",
  unpaused: "The customer has all their tries again.",
  "unpause-refused":
    "Nothing was lifted: this customer's tries have been given back too often today. Ask the operator, who can run regain unpause.",
  "pass-cancelled": "The pass is cancelled.",
  "recovery-ended": "The recovery is ended.",
  erased: "The customer is erased.",
};

export type DeskNotice = keyof typeof deskNotices;
