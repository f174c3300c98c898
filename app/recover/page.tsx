import type { ReactNode } from "react";
import { IdentityForm } from "@/components/forms/identity";
import { StepLayout } from "@/components/layout/step-layout";
import { showProblems } from "@/lib/web/actions";
import { guardStep } from "@/lib/web/pages";
import { submitIdentity } from "./actions";

export default async function IdentityPage(): Promise<ReactNode> {
  const { context, endReason } = await guardStep("identity");
  const state = endReason && showProblems(context, [{ reason: endReason }]);
  return (
    <StepLayout step="identity">
      <IdentityForm form={{ action: submitIdentity, state }} fields={context.config.identity.fields} />
    </StepLayout>
  );
}
