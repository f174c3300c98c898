"use server";

import type { FormState } from "@/lib/forms/form-state";
import { signInInputs } from "@/lib/forms/inputs";
import { signIn } from "@/lib/sign-in/sign-in";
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
