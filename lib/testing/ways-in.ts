import { and, eq } from "drizzle-orm";
import { messages } from "@/db/schema";
import { deliver } from "@/lib/delivery/deliver";
import type { SendResult } from "@/lib/delivery/provider";
import { readQueuedRows, storeResult } from "@/lib/delivery/store";
import { throttle } from "@/lib/delivery/throttle";
import type { Services } from "@/lib/flows/context";
import { grantDuePasses } from "@/lib/flows/recovery/pass-grant";
import type { Message } from "@/lib/rules/message";
import { readQueued } from "./records";
import type { TestBed } from "./test-bed";
import type { Visitor } from "./visitor";

/** Hands an account's queued messages of one kind to a provider that answers `result`. Others stay queued. */
export async function deliverQueued(
  services: Services,
  accountId: string,
  kind: string,
  result: SendResult = { sent: true },
): Promise<Message[]> {
  await services.background.finish();
  const handed: Message[] = [];
  const provider = throttle(
    {
      name: "test",
      channel: "email",
      check: async () => ({ ok: true, advice: "" }),
      async send({ message }) {
        handed.push(message);
        return result;
      },
    },
    () => {},
  );
  const rows = await services.db
    .select({ id: messages.id })
    .from(messages)
    .where(and(eq(messages.accountId, accountId), eq(messages.kind, kind)));
  for (const row of await readQueuedRows(
    services,
    rows.map(({ id }) => id),
  )) {
    await storeResult(services, row.id, await deliver(services, [provider], row));
  }
  return handed;
}

export async function queuedOfKind(services: Services, accountId: string, kind: string): Promise<Message[]> {
  await services.background.finish();
  return (await readQueued(services, accountId)).filter((message) => message.kind === kind);
}

export function tokenIn(message: Message | undefined): string {
  return new URL(message?.link ?? "").searchParams.get("token") ?? "";
}

/** From step 2: asks for a pass, and lets the warning go out. Answers with the token that cancels it. */
export async function startWait(visitor: Visitor): Promise<string> {
  await visitor.askForPass();
  return tokenIn((await deliverQueued(visitor.context, visitor.customer.id, "pass-requested"))[0]);
}

/** Lets that much time pass and the chore run. Answers with the pass, if one was then sent. */
export async function passAfter(
  bed: TestBed,
  accountId: string,
  time: Parameters<TestBed["advance"]>[0],
): Promise<string | undefined> {
  bed.advance(time);
  await grantDuePasses(bed);
  return (await deliverQueued(bed, accountId, "pass"))[0]?.code;
}
