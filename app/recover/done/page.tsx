import type { ReactNode } from "react";
import { EnrolOffer } from "@/components/forms/enrol-offer";
import { StepLayout } from "@/components/layout/step-layout";
import { DoneScreen } from "@/components/screens/done";
import { offersEnrolment } from "@/lib/flows/recovery/enrol-offer";
import { currentContext } from "@/lib/web/context";
import { guardStep, isKeptCopy, type PageProps } from "@/lib/web/pages";
import { setQuestions } from "./actions";

/** After a reset by answers, the server checks the recovery itself and sends its kept copy of this page. */
export default async function DonePage(page: PageProps): Promise<ReactNode> {
  const { context, recovery, notice } = (await isKeptCopy())
    ? { context: await currentContext() }
    : await guardStep("done", page);
  return (
    <StepLayout step="done" skipsQuestions={recovery?.passedBy === "skip"}>
      {notice?.problems.map(({ reason, message }) => (
        <p key={reason} className="notice" role="alert" data-error={reason}>
          {message}
        </p>
      ))}
      <DoneScreen topic="done" next={context.config.signIn.url} />
      {recovery && offersEnrolment(context, recovery) && (
        <EnrolOffer action={setQuestions} recoveryId={recovery.id} />
      )}
    </StepLayout>
  );
}
