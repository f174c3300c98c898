import { unstable_isUnrecognizedActionError, unstable_rethrow } from "next/navigation";
import { type SubmitEvent, startTransition, useActionState, useRef, useState } from "react";
import { type FieldErrors, type ResolverResult, set, type UseFormReturn, useForm } from "react-hook-form";
import type { FormAction, FormState, ShownProblem } from "@/lib/rules/forms/form-state";
import type { Inputs } from "@/lib/rules/forms/inputs";
import { readForm, valuesToKeep } from "@/lib/rules/forms/read-form";
import type { Problem, Reason } from "@/lib/rules/outcome";
import type { SummaryHeadings } from "./error-summary";

type Words = Record<"heading" | "title" | "errorTitle" | "error" | "working", string> & {
  summaries: SummaryHeadings;
  /** By reason; the message for a missing value is under its input's name. */
  errors: Record<string, string>;
};

export type FormOptions = {
  action: FormAction;
  state?: FormState;
  inputs: Inputs;
  words: Words;
  /** For the gallery. */
  looksPending?: boolean;
};

export type ActionForm = FormState &
  Pick<UseFormReturn, "register" | "control" | "setValue"> & {
    /** What the latest refused post held. `values` are those that the inputs start with. */
    refusedValues: FormState["values"];
    words: Words;
    isPending: boolean;
    action(form: FormData): void;
    onSubmit(event: SubmitEvent<HTMLFormElement>): void;
  };

const untouched: FormState = { problems: [], values: {} };

/**
 * Connects a form to its action. Without JavaScript the browser posts to `action`. With it, `onSubmit`
 * first runs the checks that the server will run, and a lost connection does not lose what was typed.
 */
export function useActionForm({
  action,
  state = untouched,
  inputs,
  words,
  looksPending = false,
}: FormOptions): ActionForm {
  const [posted, post] = useActionState(action, state);
  const [answered, dispatch, isPending] = useActionState(send, posted);
  const [caught, setCaught] = useState<ShownProblem[]>();
  const submitted = useRef<FormData>(null);
  const { register, control, handleSubmit, setValue } = useForm({
    resolver: check,
    shouldFocusError: false,
  });

  function show({ reason, field }: Problem): ShownProblem {
    return { reason, field, message: words.errors[reason] ?? words.errors[field ?? ""] ?? reason };
  }

  /** Validates on submit only: a message that changes under the customer's fingers is hard to follow. */
  function check(values: object): ResolverResult {
    const read = submitted.current && readForm(inputs, submitted.current);
    submitted.current = null;
    if (!read || read.ok) return { values, errors: {} };
    setCaught(read.problems.map(show));
    const errors: FieldErrors = {};
    for (const { field = "root", reason } of read.problems) set(errors, field, { type: reason });
    return { values: {}, errors };
  }

  async function send(_: FormState, form: FormData): Promise<FormState> {
    try {
      const refused = await action(untouched, form);
      for (const [name, { secret }] of Object.entries(inputs)) if (secret) setValue(name, "");
      return refused;
    } catch (fault) {
      unstable_rethrow(fault);
      return {
        values: valuesToKeep(inputs, form),
        problems: [findToldProblem(fault) ?? show({ reason: reasonFor(fault, words) })],
      };
    }
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isPending) return;
    const form = new FormData(event.currentTarget);
    submitted.current = form;
    handleSubmit(() => {
      setCaught(undefined);
      startTransition(() => dispatch(form));
    })(event);
  }

  const problems = caught ?? (isPending ? untouched.problems : answered.problems);
  return {
    problems,
    values: posted.values,
    refusedValues: answered.values,
    words,
    register,
    control,
    setValue,
    isPending: isPending || looksPending,
    action: post,
    onSubmit,
  };
}

/** In a flood, the server answers "busy" or "paused" itself: the reason, and on the next line its message. */
function findToldProblem(fault: unknown): ShownProblem | undefined {
  const [reason, message] = String((fault as Error).message).split("\n");
  return message && (reason === "service.busy" || reason === "limit.reached")
    ? { reason, message }
    : undefined;
}

function reasonFor(fault: unknown, words: Words): Reason {
  if (unstable_isUnrecognizedActionError(fault)) return "form.outdated";
  // When the server rejects a request before the action runs, the error's message is the reason.
  const { message } = fault as Error;
  return Object.hasOwn(words.errors, message) ? (message as Reason) : "service.unavailable";
}
