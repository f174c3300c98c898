import type { ReactNode } from "react";
import { IdentityForm } from "@/components/forms/identity";
import { StepLayout } from "@/components/layout/step-layout";
import { hasDeviceTries } from "@/lib/records/pause-links";
import { showProblems } from "@/lib/web/actions";
import { readToken } from "@/lib/web/cookies";
import { currentDateOrder } from "@/lib/web/date-order";
import { guardStep } from "@/lib/web/pages";
import { sendPauseLink, submitIdentity } from "./actions";

export default async function IdentityPage(): Promise<ReactNode> {
  const { context, endReason } = await guardStep("identity");
  const { identity, limits } = context.config;
  const state = endReason && showProblems(context, [{ reason: endReason }]);
  const device = await readToken("device");
  return (
    <StepLayout step="identity">
      <IdentityForm
        form={{ action: submitIdentity, state }}
        identity={identity}
        dateOrder={await currentDateOrder(context)}
        hasOwnTries={device !== undefined && (await hasDeviceTries(context, device))}
        sendPauseLink={limits.triesPerPauseLink > 0 ? sendPauseLink : undefined}
      />
    </StepLayout>
  );
}
