"use server";

import type { FormState } from "@/lib/forms/form-state";
import { answerInputs } from "@/lib/forms/inputs";
import { answerQuestions, findChallenge } from "@/lib/recovery/questions";
import { handleStep } from "@/lib/web/actions";

export async function submitAnswers(_: FormState, form: FormData): Promise<FormState> {
  return handleStep({ step: "questions", next: "send" }, form, async (context, recovery) => {
    const { questions, enrolment } = await findChallenge(context, recovery);
    return {
      inputs: answerInputs(questions.length),
      run: (answers) => answerQuestions(context, recovery, enrolment, Object.values(answers)),
    };
  });
}
