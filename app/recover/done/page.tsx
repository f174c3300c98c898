import type { ReactNode } from "react";
import { StepLayout } from "@/components/layout/step-layout";
import { DoneScreen } from "@/components/screens/done";
import { guardStep } from "@/lib/web/pages";

export default async function DonePage(): Promise<ReactNode> {
  const { context } = await guardStep("done");
  return (
    <StepLayout step="done">
      <DoneScreen topic="done" next={context.config.signIn.url} />
    </StepLayout>
  );
}
