import type { ReactNode } from "react";
import { IdentityForm } from "@/components/forms/identity";
import { StepLayout } from "@/components/layout/step-layout";
import { hasDeviceTries } from "@/lib/records/pause-links";
import { currentDateOrder } from "@/lib/web/context";
import { readToken } from "@/lib/web/cookies";
import { guardStep, type PageProps, readPause } from "@/lib/web/pages";
import { sendPauseLink, submitIdentity } from "./actions";

export default async function IdentityPage(page: PageProps): Promise<ReactNode> {
  const { context, notice } = await guardStep("identity", page);
  const { identity, limits } = context.config;
  const device = await readToken("device");
  // While the database is down, the form still shows its message and what was typed.
  const hasOwnTries = device !== undefined && (await hasDeviceTries(context, device).catch(() => false));
  return (
    <StepLayout step="identity">
      <IdentityForm
        form={{ action: submitIdentity, state: notice ?? (await readPause(context)) }}
        identity={identity}
        dateOrder={await currentDateOrder(context)}
        hasOwnTries={hasOwnTries}
        sendPauseLink={limits.triesPerPauseLink > 0 ? sendPauseLink : undefined}
      />
    </StepLayout>
  );
}
