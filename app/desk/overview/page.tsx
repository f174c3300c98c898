import type { ReactNode } from "react";
import { DeskFrame } from "@/components/desk/frame";
import { OverviewScreen } from "@/components/overview/screen";
import { readOverview } from "@/lib/records/overview/read";
import { isPeriod } from "@/lib/rules/overview";
import { guardDesk } from "@/lib/web/desk";
import { signOut } from "../session-actions";
import { addSamples } from "./actions";

type Props = { searchParams: Promise<{ period?: string | string[] }> };

export default async function OverviewPage({ searchParams }: Props): Promise<ReactNode> {
  const { period } = await searchParams;
  const { staff, overview, isDemo } = await guardDesk("supervisor", async (context) => ({
    overview: await readOverview(context, isPeriod(period) ? period : "week"),
    isDemo: context.mode === "demo",
  }));
  return (
    <DeskFrame title="Overview" page="/desk/overview" session={{ staff, signOut }}>
      <OverviewScreen overview={overview} addSamples={isDemo ? addSamples : undefined} />
    </DeskFrame>
  );
}
