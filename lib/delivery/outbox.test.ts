import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { messages } from "@/db/schema";
import { dumpDatabase, openTestBed, readQueued, visitorAt } from "@/lib/testing";
import { deliver } from "./deliver";
import { destinationsOf, maskDestination } from "./destinations";
import { notifyEverywhere } from "./notify";
import { chooseProviders } from "./providers";
import { readInbox } from "./providers/inbox";

const patience = { timeout: 30_000 };

/** Speaks Resend's `POST /emails`. It answers with the given statuses first, and with 200 from then on. */
async function startResendStandIn(...statuses) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({
      call: `${request.method} ${request.url}`,
      headers: request.headers,
      body: await json(request),
    });
    const statusCode = statuses.shift() ?? 200;
    const reply =
      statusCode === 200 ? { id: "accepted" } : { statusCode, name: "application_error", message: "" };
    response.writeHead(statusCode, { "content-type": "application/json" }).end(JSON.stringify(reply));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const RESEND_BASE_URL = `http://127.0.0.1:${server.address().port}`;
  return {
    requests,
    env: { RESEND_BASE_URL, RESEND_API_KEY: "re_sample", MAIL_FROM: "Bank <help@example.com>" },
  };
}

test("a message and its job exist only if their transaction commits", async () => {
  await using bed = await openTestBed();
  const { context, customer } = await visitorAt(bed, "identity");
  const notify = (tx) => notifyEverywhere(context, tx, customer, { kind: "password-changed" });
  const count = async () => [
    (await readQueued(bed, customer.id)).length,
    (await bed.db.$client`select from regain_jobs.job`).length,
  ];
  await expect(bed.db.transaction((tx) => notify(tx).then(() => tx.rollback()))).rejects.toThrow("Rollback");
  expect(await count()).toEqual([0, 0]);
  await bed.db.transaction(notify);
  expect(await count()).toEqual([2, 2]);
});

test("the demo captures a text message in its inbox, sealed, and drops a code that has expired", async () => {
  await using bed = await openTestBed();
  const visitor = await visitorAt(bed, "reset");
  bed.advance({ minutes: 10 });
  await visitor.send("sms");
  const code = await visitor.code();
  for (const { id } of await bed.db.select().from(messages)) await deliver(bed, chooseProviders(bed), id);

  expect(await readInbox(bed, visitor.customer.email)).toEqual([]);
  const [message] = await readInbox(bed, visitor.customer.phone);
  expect(message.text.split("\n").at(-1)).toBe(`@127.0.0.1 #${code}`);
  expect(await readQueued(bed, visitor.customer.id)).toEqual([]);
  expect(await dumpDatabase(bed)).not.toContain(code);
});

test("Resend gets HTML and text with the code on a line of its own, and the same again after a fault", async () => {
  const { requests, env } = await startResendStandIn(500);
  await using bed = await openTestBed({ mode: "production", env });
  const visitor = await visitorAt(bed, "reset");
  const code = await visitor.code();
  await bed.outbox.startWorker();
  await expect.poll(() => readQueued(bed, visitor.customer.id), patience).toEqual([]);

  const [{ id, status }] = await bed.db.select().from(messages);
  const [first, retry] = requests;
  expect(status).toBe("sent");
  expect(first).toMatchObject({
    call: "POST /emails",
    headers: { authorization: "Bearer re_sample", "idempotency-key": id },
    body: { from: env.MAIL_FROM, to: visitor.customer.email, html: expect.stringContaining(code) },
  });
  expect(first.body.text.split("\n")).toContain(code);
  expect(retry).toEqual(first);
});

test("production offers only the channels that have a provider", async () => {
  const { env } = await startResendStandIn();
  await using bed = await openTestBed({ mode: "production", env });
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
