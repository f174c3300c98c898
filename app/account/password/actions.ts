"use server";

import { changePassword } from "@/lib/flows/account/change-password";
import type { FormState } from "@/lib/rules/forms/form-state";
import { changePasswordInputs } from "@/lib/rules/forms/inputs";
import { requireSession } from "@/lib/web/account";
import { handleForm } from "@/lib/web/actions";
import { sealToken } from "@/lib/web/cookies";

export async function submitPassword(_: FormState, form: FormData): Promise<FormState> {
  return handleForm<keyof typeof changePasswordInputs>(form, async (context) => {
    const session = await requireSession(context, "account");
    return {
      inputs: changePasswordInputs,
      attempt: { event: "account.password", accountId: session.customer.id },
      next: "/account?saved=password",
      async run(typed) {
        const outcome = await changePassword(context, session, typed);
        if (outcome.ok && outcome.token) await sealToken("session", outcome.token);
        return outcome;
      },
    };
  });
}
