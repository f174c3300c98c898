import { redirect, unstable_rethrow } from "next/navigation";
import { wordsIn } from "@/lib/base/wording/wording";
import type { Context } from "@/lib/flows/context";
import { attemptAt, type Detour, submitStep } from "@/lib/flows/recovery/guard";
import type { Recovery } from "@/lib/flows/recovery/state";
import { type Attempt, auditRefusal } from "@/lib/records/audit/audit";
import type { FormState } from "@/lib/rules/forms/form-state";
import type { Inputs } from "@/lib/rules/forms/inputs";
import { readForm, valuesToKeep } from "@/lib/rules/forms/read-form";
import { withNotice } from "@/lib/rules/notices";
import type { Outcome, Problem } from "@/lib/rules/outcome";
import { problemPath } from "@/lib/rules/page-problems";
import { type Step, stepPaths } from "@/lib/rules/steps";
import { currentContext } from "./context";
import { readToken, sealToken } from "./cookies";
import { noteRefusal } from "./refusals";

type MaybePromise<Value> = Value | Promise<Value>;

/** What an action does with a form: which inputs it reads, and what it runs once they are valid. */
export type Submission<Name extends string> = {
  inputs: Inputs<Name>;
  run(values: Record<Name, string>): Promise<Outcome>;
};

/** Validates the form and runs the submission. */
type Submit = <Name extends string>(submission: Submission<Name>, attempt: Attempt) => Promise<Outcome>;

/** For a form outside steps 2 to 4. It leads to `next` once it has passed. */
export function handleForm<Name extends string>(
  form: FormData,
  prepare: (
    context: Context,
  ) => MaybePromise<Submission<Name> & { attempt: Attempt; next: string | (() => string) }>,
): Promise<FormState> {
  return answerPost(form, async (context, submit) => {
    const submission = await prepare(context);
    const outcome = await submit(submission, submission.attempt);
    if (!outcome.ok) return outcome.problems;
    const { next } = submission;
    redirect(typeof next === "string" ? next : next());
  });
}

/** For steps 2 to 4: runs nothing unless the step is open to this visitor, and reseals their cookie. */
export function handleStep<Name extends string>(
  { step, next }: { step: Step; next: Step },
  form: FormData,
  prepare: (context: Context, recovery: Recovery) => MaybePromise<Submission<Name>>,
): Promise<FormState> {
  return answerPost(form, async (context, submit) => {
    const token = await readToken("recovery");
    const post = { step, token, formRecoveryId: form.get("recovery") };
    const outcome = await submitStep(context, post, async (recovery) =>
      submit(await prepare(context, recovery), attemptAt(step, recovery)),
    );
    if ("dueStep" in outcome) redirect(pathOf(outcome));
    if (!outcome.ok) return outcome.problems;
    if (token) await sealToken("recovery", token, next);
    redirect(stepPaths[next]);
  });
}

export function pathOf({ dueStep, notice }: Detour): string {
  return withNotice(stepPaths[dueStep], notice);
}

/** `act` redirects, or returns problems. Those, or a fault, come back as the form's new state. */
async function answerPost(
  form: FormData,
  act: (context: Context, submit: Submit) => Promise<Problem[]>,
): Promise<FormState> {
  const context = await currentContext();
  if (!(form instanceof FormData)) return showProblems(context, [{ reason: "form.outdated" }]);
  let values = {};
  const submit: Submit = ({ inputs, run }, attempt) => {
    values = valuesToKeep(inputs, form);
    const read = readForm(inputs, form);
    return read.ok ? run(read.values) : auditRefusal(context, attempt, ...read.problems);
  };
  try {
    const problems = await act(context, submit);
    noteRefusal(context.address, problems[0]?.reason);
    return showProblems(context, problems, values);
  } catch (fault) {
    unstable_rethrow(fault);
    context.log.error({ fault }, "request failed");
    return showProblems(context, [{ reason: "service.unavailable" }], values);
  }
}

/** For a button or link with no inputs. `run` returns the path to go to. */
export async function handleButton(run: (context: Context) => Promise<string>): Promise<never> {
  const context = await currentContext();
  const next = await run(context).catch((fault) => {
    unstable_rethrow(fault);
    context.log.error({ fault }, "request failed");
    return problemPath("unavailable");
  });
  redirect(next);
}

export function showProblems(
  { wording, language }: Context,
  problems: Problem[],
  values: FormState["values"] = {},
): FormState {
  const { t } = wordsIn(wording, language);
  return {
    values,
    problems: problems.map(({ reason, field, values }) => ({
      reason,
      field,
      message: t(`errors.${reason}`, values),
    })),
  };
}

/** An input that has no schema, such as a hidden one. A post can hold anything, and what is not text reads as empty. */
export function textOf(form: FormData, name: string): string {
  const value = form instanceof FormData && form.get(name);
  return typeof value === "string" ? value : "";
}
