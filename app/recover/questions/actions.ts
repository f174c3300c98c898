"use server";

import type { FormState } from "@/lib/forms/form-state";
import { answerInputs } from "@/lib/forms/inputs";
import { findEnrolment } from "@/lib/questions/enrolment";
import { answerQuestions } from "@/lib/recovery/questions";
import { handleStep } from "@/lib/web/actions";

export async function submitAnswers(_: FormState, form: FormData): Promise<FormState> {
  return handleStep({ step: "questions", next: "send" }, form, async (context, recovery) => {
    const enrolment = await findEnrolment(context, recovery.accountId);
    return {
      inputs: answerInputs(enrolment?.questions.length ?? 0),
      run: (answers) => answerQuestions(context, recovery, enrolment, Object.values(answers)),
    };
  });
}
