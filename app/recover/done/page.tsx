import type { ReactNode } from "react";
import { EnrolOffer } from "@/components/forms/enrol-offer";
import { StepLayout } from "@/components/layout/step-layout";
import { DoneScreen } from "@/components/screens/done";
import { offersEnrolment } from "@/lib/flows/recovery/enrol-offer";
import { guardStep } from "@/lib/web/pages";
import { setQuestions } from "./actions";

export default async function DonePage(): Promise<ReactNode> {
  const { context, recovery } = await guardStep("done");
  return (
    <StepLayout step="done" skipsQuestions={recovery.passedBy === "skip"}>
      <DoneScreen topic="done" next={context.config.signIn.url} />
      {offersEnrolment(context, recovery) && <EnrolOffer action={setQuestions} recoveryId={recovery.id} />}
    </StepLayout>
  );
}
