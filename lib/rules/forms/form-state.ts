import type { Reason } from "../outcome";

/** A problem, put into the customer's words. */
export type ShownProblem = { reason: Reason; field?: string; message: string };

export type FormState = { problems: ShownProblem[]; values: Record<string, string> };

export type FormAction = (previous: FormState, form: FormData) => Promise<FormState>;
