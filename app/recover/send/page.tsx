import type { ReactNode } from "react";
import { SendForm } from "@/components/forms/send";
import { StepLayout } from "@/components/layout/step-layout";
import { destinationsOf, maskDestination } from "@/lib/delivery/destinations";
import { findTrouble } from "@/lib/delivery/trouble";
import { secondsUntilResend } from "@/lib/flows/recovery/send";
import { guardStep } from "@/lib/web/pages";
import { controlsOf } from "../controls";
import { submitChannel } from "./actions";

export default async function SendPage(): Promise<ReactNode> {
  const { context, recovery } = await guardStep("send");
  const choices = destinationsOf(context, recovery.customer).map((destination) => ({
    channel: destination.channel,
    masked: maskDestination(destination),
  }));
  const troubled = (await findTrouble(context, recovery)) && recovery.lastChannel;
  // The first choice is preselected, so a channel whose code did not arrive goes last.
  if (choices[0]?.channel === troubled) choices.reverse();
  return (
    <StepLayout
      step="send"
      recovery={controlsOf(context, recovery)}
      skipsQuestions={recovery.passedBy === "skip"}
    >
      <SendForm
        form={{
          action: submitChannel,
          hidden: { recovery: recovery.id, codesSent: String(recovery.codesSent) },
        }}
        choices={choices}
        minutes={Math.ceil(context.config.code.minutes)}
        resendWait={troubled ? 0 : secondsUntilResend(context, recovery)}
        hasCode={recovery.codesSent > 0}
      />
    </StepLayout>
  );
}
