"use server";

import { proveIdentity } from "@/lib/flows/recovery/identity";
import { abandonRecovery } from "@/lib/flows/recovery/start-over";
import type { FormState } from "@/lib/rules/forms/form-state";
import { identityInputs } from "@/lib/rules/forms/inputs";
import { problemPath } from "@/lib/rules/page-problems";
import { stepPaths } from "@/lib/rules/steps";
import { handleButton, handleForm } from "@/lib/web/actions";
import { forgetToken, readToken, sealToken } from "@/lib/web/cookies";

export async function submitIdentity(_: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, (context) => ({
    inputs: identityInputs(context.config.identity.fields),
    attempt: { event: "recovery.identity" },
    next: stepPaths.questions,
    async run(values) {
      const outcome = await proveIdentity(context, values, await readToken("recovery"));
      if (outcome.ok) await sealToken("recovery", outcome.token);
      return outcome;
    },
  }));
}

export async function startOver(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    if (!(form instanceof FormData)) return problemPath("outdated");
    const token = await readToken("recovery");
    if (token && (await abandonRecovery(context, token, form.get("recovery")))) await forgetToken("recovery");
    return stepPaths.identity;
  });
}
