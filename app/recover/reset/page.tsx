import type { ReactNode } from "react";
import { ResetForm } from "@/components/forms/reset";
import { StepLayout } from "@/components/layout/step-layout";
import { destinationsOf, maskDestination } from "@/lib/delivery/destinations";
import { findTrouble } from "@/lib/delivery/trouble";
import { noTriesLeft } from "@/lib/flows/recovery/reset";
import { secondsUntilResend } from "@/lib/flows/recovery/send";
import { showProblems } from "@/lib/web/actions";
import { guardStep, type PageProps } from "@/lib/web/pages";
import { controlsOf } from "../controls";
import { submitReset } from "./actions";

export default async function ResetPage(page: PageProps): Promise<ReactNode> {
  const { context, recovery, stage, notice } = await guardStep("reset", page);
  const destinations = destinationsOf(context, recovery.customer);
  const sentTo = destinations.find(({ channel }) => channel === recovery.lastChannel);
  const delivery = {
    sentTo: sentTo ? maskDestination(sentTo) : "•••",
    otherChannel: destinations.find((destination) => destination !== sentTo)?.channel,
    trouble: stage === "outOfTries" ? undefined : findTrouble(context, recovery),
  };
  const refusal = stage === "outOfTries" ? showProblems(context, [noTriesLeft]) : notice;
  return (
    <StepLayout
      step="reset"
      recovery={controlsOf(context, recovery)}
      skipsQuestions={recovery.passedBy === "skip"}
    >
      <ResetForm
        form={{ action: submitReset, state: refusal, hidden: { recovery: recovery.id } }}
        username={recovery.customer.username}
        delivery={delivery}
        resendWait={delivery.trouble && delivery.otherChannel ? 0 : secondsUntilResend(context, recovery)}
        isBySms={recovery.lastChannel === "sms"}
        codeLength={context.config.code.length}
        rules={context.config.password}
      />
    </StepLayout>
  );
}
