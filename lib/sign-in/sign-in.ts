import type { Queryable } from "@/db/client";
import { type Attempt, audit, auditRefusal } from "@/lib/audit/audit";
import type { Context, Services } from "@/lib/context";
import type { Customer } from "@/lib/directory/directory";
import { unlessBusy } from "@/lib/hashing/unless-busy";
import { normaliseUsername } from "@/lib/identity/text";
import { clearLimits, giveBack, takeTries } from "@/lib/limits/limits";
import type { Outcome } from "@/lib/outcome";
import { endSession, startSession } from "./sessions";

type Credentials = { username: string; password: string };

export function signIn(context: Context, typed: Credentials): Promise<Outcome<{ token: string }>> {
  return unlessBusy(context, { event: "signIn" }, () => checkCredentials(context, typed));
}

async function checkCredentials(
  context: Context,
  { username, password }: Credentials,
): Promise<Outcome<{ token: string }>> {
  const subject = normaliseUsername(username);
  const tries = await takeTries(context, [
    { name: "wrongPasswordsPerAddress", perAddress: true },
    { name: "wrongPasswordsPerUsername", subject },
    { name: "wrongPasswordsPerUsernameAndAddress", subject, perAddress: true },
  ]);
  if (!tries.ok) return auditRefusal(context, { event: "signIn" }, ...tries.problems);

  const customer = await context.directory.findByUsername(username);
  const attempt: Attempt = { event: "signIn", accountId: customer?.id };
  const isRight = await context.directory.verifyPassword(customer, password);
  if (!customer || !isRight || customer.disabled)
    return auditRefusal(context, attempt, { reason: "signIn.wrong" });

  await giveBack(context.db, tries.receipt);
  await audit(context, attempt, "ok");
  return { ok: true, token: await startSession(context, customer) };
}

export async function signOut(context: Context, token: string): Promise<void> {
  const accountId = await endSession(context.db, token);
  if (accountId) await audit(context, { event: "signOut", accountId }, "ok");
}

/** Guesses at a forgotten password must not keep its owner from using the new one. */
export function liftSignInPause(services: Services, tx: Queryable, customer: Customer): Promise<void> {
  return clearLimits(services, tx, normaliseUsername(customer.username), [
    "wrongPasswordsPerUsername",
    "wrongPasswordsPerUsernameAndAddress",
  ]);
}
