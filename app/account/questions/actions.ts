"use server";

import { enrol } from "@/lib/flows/account/enrol";
import type { FormState } from "@/lib/rules/forms/form-state";
import { enrolInputs } from "@/lib/rules/forms/inputs";
import { requireSession } from "@/lib/web/account";
import { handleForm } from "@/lib/web/actions";

export async function submitQuestions(_: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, async (context) => {
    const session = await requireSession(context, "enrolment");
    const { count } = context.config.questions;
    const isSignedIn = session.scope === "account";
    return {
      inputs: enrolInputs(count, isSignedIn),
      attempt: { event: "account.questions", accountId: session.customer.id },
      next: isSignedIn ? "/account?saved=questions" : "/enrol/done",
      run(typed) {
        const pairs = Array.from({ length: count }, (_, position) => ({
          question: typed[`questions.${position}`] ?? "",
          answer: typed[`answers.${position}`] ?? "",
        }));
        return enrol(context, session, { pairs, currentPassword: typed.currentPassword });
      },
    };
  });
}
