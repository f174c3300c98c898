import type { ReactNode } from "react";
import { PassForm } from "@/components/forms/pass";
import { QuestionsForm } from "@/components/forms/questions";
import { StepLayout } from "@/components/layout/step-layout";
import { describePassWait } from "@/lib/flows/recovery/pass-request";
import { findChallenge } from "@/lib/flows/recovery/questions";
import { guardStep } from "@/lib/web/pages";
import { controlsOf } from "../controls";
import { askForPass, submitAnswers, submitPass } from "./actions";

type Props = { searchParams: Promise<{ use?: string }> };

export default async function QuestionsPage({ searchParams }: Props): Promise<ReactNode> {
  const { context, recovery } = await guardStep("questions");
  const { questions } = await findChallenge(context, recovery);
  const hasQuestions = questions.length > 0;
  const hidden = { recovery: recovery.id };
  return (
    <StepLayout step="questions" recovery={controlsOf(context, recovery)}>
      {hasQuestions && (await searchParams).use !== "pass" ? (
        <QuestionsForm form={{ action: submitAnswers, hidden }} questions={questions} />
      ) : (
        <PassForm
          form={{ action: submitPass, hidden }}
          hasQuestions={hasQuestions}
          wait={await describePassWait(context, recovery)}
          askForPass={askForPass}
          phone={context.config.brand.support.phone}
        />
      )}
    </StepLayout>
  );
}
