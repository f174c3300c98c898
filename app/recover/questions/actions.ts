"use server";

import { presentPass } from "@/lib/flows/recovery/pass";
import { answerQuestions, findChallenge } from "@/lib/flows/recovery/questions";
import type { FormState } from "@/lib/rules/forms/form-state";
import { answerInputs, passInputs } from "@/lib/rules/forms/inputs";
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

export async function submitPass(_: FormState, form: FormData): Promise<FormState> {
  return handleStep<keyof typeof passInputs>(
    { step: "questions", next: "send" },
    form,
    (context, recovery) => ({
      inputs: passInputs,
      run: ({ pass }) => presentPass(context, recovery, pass),
    }),
  );
}
