import type { ReactNode } from "react";
import { AuditScreen } from "@/components/desk/audit";
import { DeskFrame } from "@/components/desk/frame";
import { searchAudit } from "@/lib/flows/console/audit-search";
import { guardDesk } from "@/lib/web/desk";
import { signOut } from "../session-actions";

export default async function AuditLogPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactNode> {
  const { staff, page } = await guardDesk("supervisor", async (context) => ({
    page: await searchAudit(context, await searchParams),
  }));
  return (
    <DeskFrame title="Audit log" page="/desk/audit" session={{ staff, signOut }}>
      <AuditScreen {...page} />
    </DeskFrame>
  );
}
