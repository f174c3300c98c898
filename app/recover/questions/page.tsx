import type { ReactNode } from "react";
import { QuestionsForm } from "@/components/forms/questions";
import { StepLayout } from "@/components/layout/step-layout";
import { findEnrolment } from "@/lib/questions/enrolment";
import { guardStep } from "@/lib/web/pages";
import { startOver } from "../actions";
import { submitAnswers } from "./actions";

export default async function QuestionsPage(): Promise<ReactNode> {
  const { context, recovery } = await guardStep("questions");
  const enrolment = await findEnrolment(context, recovery.accountId);
  return (
    <StepLayout step="questions" recovery={{ id: recovery.id, startOver }}>
      <QuestionsForm
        form={{ action: submitAnswers, hidden: { recovery: recovery.id } }}
        questions={enrolment?.questions ?? []}
      />
    </StepLayout>
  );
}
