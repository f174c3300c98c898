import type { ReactNode } from "react";
import { SendForm } from "@/components/forms/send";
import { StepLayout } from "@/components/layout/step-layout";
import { CookieCheck } from "@/components/ui/cookie-check";
import { destinationsOf, maskDestination } from "@/lib/delivery/destinations";
import { findTrouble } from "@/lib/delivery/trouble";
import { codeMinutes, secondsUntilResend } from "@/lib/flows/recovery/send";
import { guardStep, type PageProps } from "@/lib/web/pages";
import { controlsOf } from "../controls";
import { submitChannel } from "./actions";

export default async function SendPage(page: PageProps): Promise<ReactNode> {
  const { context, recovery, notice } = await guardStep("send", page);
  const choices = destinationsOf(context, recovery.customer).map((destination) => ({
    channel: destination.channel,
    masked: maskDestination(destination),
  }));
  const troubled = findTrouble(context, recovery) && recovery.lastChannel;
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
          state: notice,
          hidden: { recovery: recovery.id, codesSent: String(recovery.codesSent) },
        }}
        choices={choices}
        minutes={Math.ceil(codeMinutes(context, recovery))}
        resendWait={troubled && choices.length > 1 ? 0 : secondsUntilResend(context, recovery)}
        hasCode={recovery.codesSent > 0}
      />
      {recovery.passedBy === "skip" && <CookieCheck />}
    </StepLayout>
  );
}
