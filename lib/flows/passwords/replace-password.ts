import { commitIf } from "@/db/transaction";
import { type BuiltInDirectory, isOutside } from "@/lib/directory/directory";
import type { Context } from "@/lib/flows/context";
import { fingerprintOf } from "@/lib/records/fingerprint";
import { replaceOutside } from "./outside-write";
import type { ChangeOutcome, PasswordChange } from "./password-change";
import { recordNewPassword } from "./side-effects";

export async function replacePassword(context: Context, change: PasswordChange): Promise<ChangeOutcome> {
  const { directory } = context;
  if (isOutside(directory)) return replaceOutside(context, directory, change);
  return { ok: true, replaced: await replaceBuiltIn(context, directory, change) };
}

async function replaceBuiltIn(
  context: Context,
  directory: BuiltInDirectory,
  { customer, password, attempt, isPermitted }: PasswordChange,
): Promise<boolean> {
  const hash = await context.hasher.hash(password);
  return commitIf(context.db, async (tx) => {
    // The customer's row is locked first, so that two recoveries of one account take turns.
    const revision = await directory.storePassword(tx, customer, hash);
    if (!revision || !(await isPermitted(tx))) return false;
    const fingerprint = fingerprintOf(context, { ...customer, revision });
    await recordNewPassword(context, tx, { customer, attempt, hash, fingerprint });
    return true;
  });
}
