import { redirect, unstable_rethrow } from "next/navigation";
import type { Context } from "@/lib/flows/context";
import { attemptAt, maySubmit } from "@/lib/flows/recovery/guard";
import { type Recovery, readVerifiedState } from "@/lib/flows/recovery/state";
import { type Attempt, auditRefusal } from "@/lib/records/audit/audit";
import { extendRecovery } from "@/lib/records/recoveries";
import type { FormState } from "@/lib/rules/forms/form-state";
import type { Inputs } from "@/lib/rules/forms/inputs";
import { readForm, valuesToKeep } from "@/lib/rules/forms/read-form";
import type { Outcome, Problem } from "@/lib/rules/outcome";
import { problemPath } from "@/lib/rules/page-problems";
import { dueStep, type Step, stepPaths } from "@/lib/rules/steps";
import { currentContext } from "./context";
import { readToken, sealToken } from "./cookies";

/** What an action does with a form: which inputs it reads, and what follows once they are sound. */
export type Submission<Name extends string> = {
  inputs: Inputs<Name>;
  run(values: Record<Name, string>): Promise<Outcome>;
};

type Plan<Name extends string> = Submission<Name> & {
  attempt: Attempt;
  next: string;
  onRefusal?(): Promise<unknown>;
};

/** Validates, runs and redirects. A refusal or a fault comes back as the form's new state. */
export async function handleForm<Name extends string>(
  form: FormData,
  prepare: (context: Context) => Plan<Name> | Promise<Plan<Name>>,
): Promise<FormState> {
  const context = await currentContext();
  if (!(form instanceof FormData)) return showProblems(context, [{ reason: "form.outdated" }]);
  let values = {};
  try {
    const { inputs, attempt, run, next, onRefusal } = await prepare(context);
    values = valuesToKeep(inputs, form);
    const read = readForm(inputs, form);
    const outcome = read.ok ? await run(read.values) : await auditRefusal(context, attempt, ...read.problems);
    if (outcome.ok) redirect(next);
    await onRefusal?.();
    return showProblems(context, outcome.problems, values);
  } catch (fault) {
    unstable_rethrow(fault);
    context.log.error({ fault }, "request failed");
    return showProblems(context, [{ reason: "service.unavailable" }], values);
  }
}

/** For steps 2 to 4: runs nothing unless the step is open to this visitor, and reseals their cookie. */
export function handleStep<Name extends string>(
  { step, next }: { step: Step; next: Step },
  form: FormData,
  prepare: (context: Context, recovery: Recovery) => Submission<Name> | Promise<Submission<Name>>,
): Promise<FormState> {
  return handleForm<Name>(form, async (context) => {
    const token = await readToken("recovery");
    const state = await readVerifiedState(context, token);
    const { recovery, stage } = state;
    if (!(await maySubmit(context, state, step, form.get("recovery"))) || !recovery || !token) {
      redirect(stepPaths[dueStep(stage)]);
    }
    const { inputs, run } = await prepare(context, recovery);
    return {
      inputs,
      attempt: attemptAt(step, recovery),
      next: stepPaths[next],
      // A customer who is trying is not idle.
      onRefusal: () => extendRecovery(context, recovery),
      async run(values) {
        const outcome = await run(values);
        if (outcome.ok) await sealToken("recovery", token);
        return outcome;
      },
    };
  });
}

/** For a button or link with no inputs. `run` answers with the path to go to. */
export async function handleButton(run: (context: Context) => Promise<string>): Promise<never> {
  const context = await currentContext();
  const next = await run(context).catch((fault) => {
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
  const { t } = wording[language];
  return {
    values,
    problems: problems.map(({ reason, field, values }) => ({
      reason,
      field,
      message: t(`errors.${reason}`, values),
    })),
  };
}
