"use server";

import { submitStep } from "@/lib/flows/recovery/guard";
import { presentPass } from "@/lib/flows/recovery/pass";
import { requestPass } from "@/lib/flows/recovery/pass-request";
import { answerQuestions, findChallenge } from "@/lib/flows/recovery/questions";
import type { FormState } from "@/lib/rules/forms/form-state";
import { answerInputs, passInputs } from "@/lib/rules/forms/inputs";
import { stepPaths } from "@/lib/rules/steps";
import { handleButton, handleStep, pathOf, textOf } from "@/lib/web/actions";
import { readToken } from "@/lib/web/cookies";

export async function submitAnswers(_: FormState, form: FormData): Promise<FormState> {
  return handleStep({ step: "questions", next: "send" }, form, async (context, recovery) => {
    const { questions, enrolment } = findChallenge(context, recovery);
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

/** The page that follows shows what became of the request. */
export async function askForPass(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    const post = {
      step: "questions",
      token: await readToken("recovery"),
      formRecoveryId: textOf(form, "recovery"),
    } as const;
    const outcome = await submitStep(context, post, (recovery) => requestPass(context, recovery));
    return "dueStep" in outcome ? pathOf(outcome) : `${stepPaths.questions}?use=pass`;
  });
}
