"use server";

import { hasDecoys } from "@/lib/flows/recovery/decoy";
import { proveIdentity } from "@/lib/flows/recovery/identity";
import { requestPauseLink } from "@/lib/flows/recovery/pause-link";
import type { FormState } from "@/lib/rules/forms/form-state";
import { identityInputs } from "@/lib/rules/forms/inputs";
import { type Step, stepPaths } from "@/lib/rules/steps";
import { handleButton, handleForm, textOf } from "@/lib/web/actions";
import { currentDateOrder } from "@/lib/web/context";
import { readToken, sealToken } from "@/lib/web/cookies";
import { noteRefusal } from "@/lib/web/refusals";

export async function submitIdentity(_: FormState, form: FormData): Promise<FormState> {
  let next: Step = "questions";
  return handleForm(form, async (context) => ({
    inputs: identityInputs(context.config.identity, await currentDateOrder(context)),
    attempt: { event: "recovery.identity" },
    next: () => stepPaths[next],
    async run(values) {
      const cookies = { previousToken: await readToken("recovery"), device: await readToken("device") };
      const outcome = await proveIdentity(context, values, cookies);
      if (!outcome.ok) return outcome;
      // With decoys on, a guesser could spot the right details by being served sooner afterwards.
      if (hasDecoys(context)) noteRefusal(context.address, "identity.mismatch");
      await sealToken("recovery", outcome.token, outcome.step);
      next = outcome.step;
      return outcome;
    },
  }));
}

export async function sendPauseLink(form: FormData): Promise<void> {
  await handleButton(
    async (context) => `/unpause/${await requestPauseLink(context, textOf(form, "pausedUsername"))}`,
  );
}
