import type { ReactNode } from "react";
import { PassForm } from "@/components/forms/pass";
import { QuestionsForm } from "@/components/forms/questions";
import { StepLayout } from "@/components/layout/step-layout";
import { CookieCheck } from "@/components/ui/cookie-check";
import { describePassWait } from "@/lib/flows/recovery/pass-request";
import { findChallenge } from "@/lib/flows/recovery/questions";
import { guardStep, orUnavailable, type PageProps } from "@/lib/web/pages";
import { controlsOf } from "../controls";
import { askForPass, submitAnswers, submitPass } from "./actions";

export default async function QuestionsPage(page: PageProps): Promise<ReactNode> {
  const { context, recovery, notice } = await guardStep("questions", page);
  const { questions } = findChallenge(context, recovery);
  const hasQuestions = questions.length > 0;
  const hidden = { recovery: recovery.id };
  return (
    <StepLayout step="questions" recovery={controlsOf(context, recovery)}>
      {hasQuestions && (await page.searchParams).use !== "pass" ? (
        <QuestionsForm form={{ action: submitAnswers, state: notice, hidden }} questions={questions} />
      ) : (
        <PassForm
          form={{ action: submitPass, state: notice, hidden }}
          hasQuestions={hasQuestions}
          wait={await orUnavailable(context, describePassWait(context, recovery))}
          askForPass={askForPass}
          phone={context.config.brand.support.phone}
        />
      )}
      <CookieCheck />
    </StepLayout>
  );
}
