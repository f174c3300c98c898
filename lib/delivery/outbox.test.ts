import { expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { transaction } from "@/db/transaction";
import { startResend } from "@/e2e/stand-ins/resend";
import { notifyEverywhere } from "@/lib/flows/notify";
import { dumpDatabase, openTestBed, readQueued, visitorAt } from "@/lib/testing";
import { readInbox } from "./demo/inbox";
import { destinationsOf, maskDestination } from "./destinations";
import { drain } from "./testing/outbox";

test("a message exists only if its transaction commits", async () => {
  await using bed = await openTestBed();
  const { context, customer } = await visitorAt(bed, "identity");
  const notify = (tx) => notifyEverywhere(context, tx, customer, { kind: "password-changed" });
  await expect(transaction(bed.db, (tx) => notify(tx).then(() => tx.rollback()))).rejects.toThrow("Rollback");
  expect(await readQueued(bed, customer.id)).toHaveLength(0);
  expect(await bed.db.$client`select from regain_jobs.job`).toHaveLength(0);
  await transaction(bed.db, notify);
  expect(await readQueued(bed, customer.id)).toHaveLength(2);
});

test("instances that start at once on an empty database share one outbox", async () => {
  const databaseUrl = await createTestDatabase();
  await using stack = new AsyncDisposableStack();
  const beds = await Promise.all([1, 2, 3, 4].map(async () => stack.use(await openTestBed({ databaseUrl }))));
  await visitorAt(beds[0], "reset");
  expect(await drain(beds[3])).toMatchObject([{ status: "sent" }]);
});

test("the demo captures a text message in its inbox, sealed, and drops a code that has expired", async () => {
  await using bed = await openTestBed();
  const visitor = await visitorAt(bed, "reset");
  bed.advance({ minutes: 10 });
  await visitor.send("sms");
  const code = await visitor.code();
  await drain(bed);

  expect(await readInbox(bed, visitor.customer.email)).toEqual([]);
  const [message] = await readInbox(bed, visitor.customer.phone);
  expect(message.text.split("\n").at(-1)).toBe(`@127.0.0.1 #${code}`);
  expect(await readQueued(bed, visitor.customer.id)).toEqual([]);
  expect(await dumpDatabase(bed)).not.toContain(code);
});

test("production offers only the channels that have a provider", async () => {
  await using resend = await startResend();
  await using bed = await openTestBed({ mode: "production", env: resend.env });
  const visitor = await visitorAt(bed, "send");
  expect(destinationsOf(bed, visitor.customer)).toEqual([{ channel: "email", to: visitor.customer.email }]);
  expect(await visitor.send("sms")).toBe("channel.unavailable");
});

test.each([
  ["email", "ana.ruiz@example.com", "a•••@example.com"],
  ["email", "a@example.com", "•••@example.com"],
  ["sms", "+12025550143", "••• ••• 0143"],
])("the %s address %s is shown as %s", (channel, to, masked) => {
  expect(maskDestination({ channel, to })).toBe(masked);
});
