import type { ReactNode } from "react";
import { DeskFrame } from "@/components/desk/frame";
import { PassesScreen } from "@/components/desk/passes";
import { countPassesByAgent } from "@/lib/records/audit/staff";
import { addMinutes } from "@/lib/rules/time";
import { guardDesk } from "@/lib/web/desk";
import { signOut } from "../session-actions";

const days = 30;

export default async function PassesPage(): Promise<ReactNode> {
  const { staff, agents } = await guardDesk("supervisor", async (context) => ({
    agents: await countPassesByAgent(context, addMinutes(context.now(), -days * 24 * 60)),
  }));
  return (
    <DeskFrame title="Passes by agent" page="/desk/passes" session={{ staff, signOut }}>
      <PassesScreen agents={agents} days={days} />
    </DeskFrame>
  );
}
