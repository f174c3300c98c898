import type { ReactNode } from "react";
import { Card } from "@/components/layout/card";
import { DoneScreen } from "@/components/screens/done";
import { currentContext } from "@/lib/web/context";

export default async function EnrolledPage(): Promise<ReactNode> {
  const { config } = await currentContext();
  return (
    <Card>
      <DoneScreen topic="enrolled" next={config.signIn.url} />
    </Card>
  );
}
