import type { ReactNode } from "react";
import { QuestionsForm } from "@/components/forms/questions";
import { StepLayout } from "@/components/layout/step-layout";
import { findChallenge } from "@/lib/recovery/questions";
import { guardStep } from "@/lib/web/pages";
import { startOver } from "../actions";
import { submitAnswers } from "./actions";

export default async function QuestionsPage(): Promise<ReactNode> {
  const { context, recovery } = await guardStep("questions");
  const { questions } = await findChallenge(context, recovery);
  return (
    <StepLayout step="questions" recovery={{ id: recovery.id, startOver }}>
      <QuestionsForm
        form={{ action: submitAnswers, hidden: { recovery: recovery.id } }}
        questions={questions}
      />
    </StepLayout>
  );
}
