"use server";

import { signIn } from "@/lib/flows/account/sign-in";
import type { FormState } from "@/lib/rules/forms/form-state";
import { signInInputs } from "@/lib/rules/forms/inputs";
import { handleForm } from "@/lib/web/actions";
import { sealToken } from "@/lib/web/cookies";

export async function submitSignIn(_: FormState, form: FormData): Promise<FormState> {
  return handleForm<keyof typeof signInInputs>(form, (context) => ({
    inputs: signInInputs,
    attempt: { event: "signIn" },
    next: "/account",
    async run(typed) {
      const outcome = await signIn(context, typed);
      if (outcome.ok) await sealToken("session", outcome.token);
      return outcome;
    },
  }));
}
