import type english from "@/messages/en.json";

type Errors = typeof english.errors;

/** A stable id such as "code.wrong". Deriving it from the wording means that no reason can lack a message. */
export type Reason = { [Topic in keyof Errors]: `${Topic}.${keyof Errors[Topic] & string}` }[keyof Errors];

export type Problem = {
  reason: Reason;
  /** The input to fix, when the problem is about one. */
  field?: string;
  /** Values for the message's placeholders. */
  values?: Record<string, string | number>;
};

export type Refusal = { ok: false; problems: Problem[] };
export type Outcome<Result = unknown> = ({ ok: true } & Result) | Refusal;

export function refuse(...problems: Problem[]): Refusal {
  return { ok: false, problems };
}

export function pausedFor(seconds: number): Problem {
  const values =
    seconds < 60
      ? { unit: "second", wait: seconds }
      : seconds <= 7200
        ? { unit: "minute", wait: Math.ceil(seconds / 60) }
        : { unit: "hour", wait: Math.ceil(seconds / 3600) };
  return { reason: "limit.reached", values };
}
