import { write } from "@/db/write";
import type { Context } from "@/lib/flows/context";
import { audit } from "@/lib/records/audit/audit";
import { findRecoveryRow, toEndRecovery } from "@/lib/records/recoveries";

/** Ends nothing and returns false if the form was rendered for a different recovery, as in an old tab. */
export async function abandonRecovery(
  context: Context,
  token: string,
  formRecoveryId: unknown,
): Promise<boolean> {
  const row = await findRecoveryRow(context.db, token);
  if (!row) return true;
  const isCurrent = row.id === formRecoveryId;
  if (isCurrent) await write(context.db, toEndRecovery(token, context.now()));
  const attempt = { event: "recovery.startOver", accountId: row.accountId, recoveryId: row.id } as const;
  await audit(context, attempt, isCurrent ? "ok" : "form.stale");
  return isCurrent;
}
