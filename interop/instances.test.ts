import { setTimeout } from "node:timers/promises";
import { afterAll, beforeAll, expect, test } from "vitest";
import { connect } from "@/db/client";
import { newPassword } from "@/e2e/kit/customer";
import { transports } from "@/e2e/support/forms";
import type { Instance } from "@/e2e/support/instance";
import { race, wrongCode } from "@/lib/testing";
import { Deployment } from "./support/deployment";
import { findLeaks, logOf, scrape } from "./support/leaks";

const mistyped = "Mistyped-Zebra";
let site: Deployment;
let pair: Instance[];

beforeAll(async () => {
  site = await Deployment.open();
  pair = await Promise.all([site.start(), site.start()]);
});
afterAll(() => site?.[Symbol.asyncDispose]());

test.each(transports)("a recovery changes instance at every request (%s)", async (transport) => {
  const [customer] = await site.addCustomers(1);
  const walk = site.walk(customer, pair);
  await walk.to("done", transport);
  expect(await walk.canSignIn(newPassword)).toBe(true);
  expect(await walk.canSignIn(customer.password)).toBe(false);
});

test.each([
  ["identity", { lastName: mistyped }, "identity.mismatch", 10],
  ["questions", { "answers.0": mistyped }, "answers.wrong", 5],
  ["reset", { code: wrongCode }, "code.wrong", 5],
])("parallel guesses at %s get no more tries from two instances", async (step, wrong, reason, tries) => {
  const [customer] = await site.addCustomers(1);
  const walk = site.walk(customer, pair);
  const { form } = await walk.to(step);
  const values = { ...(await walk.rightValues(form)), ...wrong };
  const replies = await race(30, async () => (await walk.visitor.submit(form, values)).error);
  expect(replies).toEqual({ [reason]: tries, "limit.reached": 30 - tries });
  for (const instance of pair) expect(await scrape(instance)).toContain('reason="limit.reached"');
});

test("output is JSON, and logs, metrics and the database quote nothing, even of posts that Next rejects", async () => {
  const [customer] = await site.addCustomers(1);
  const walk = site.walk(customer, pair);
  await walk.to("done");
  for (const action of [mistyped, "a".repeat(42)]) {
    const headers = {
      "next-action": action,
      "next-router-state-tree": mistyped,
      "content-type": "text/plain",
    };
    await walk.visitor.send(`/recover?username=${mistyped}`, { method: "POST", headers, body: mistyped });
  }
  await expect.poll(() => pair.flatMap(logOf).map(({ msg }) => msg)).toContain("library output withheld");
  expect(pair.flatMap(logOf)).toContainEqual(
    expect.objectContaining({ msg: "attempt", event: "recovery.reset", outcome: "ok" }),
  );
  expect(await scrape(pair[0])).toContain("process_resident_memory_bytes");
  expect(await findLeaks(site, [mistyped, wrongCode])).toEqual([]);
  // The scan does see what is there.
  expect(await findLeaks(site, ["recovery.reset", "regain_database_up"])).toEqual(
    expect.arrayContaining([
      "logs: recovery.reset",
      "metrics: regain_database_up",
      "database: recovery.reset",
    ]),
  );
});

test("a Postgres that hangs gets the honest page, and the recovery goes on once it is back", async () => {
  const [customer] = await site.addCustomers(1);
  const walk = site.walk(customer, pair);
  const { form } = await walk.to("reset");
  const values = await walk.rightValues(form);
  {
    using _frozen = await site.postgres.freeze();
    // More requests than the pools have connections.
    const [pages, posts, ready, metrics] = await Promise.all([
      race(30, async () => (await walk.visitor.open(form.path)).error),
      race(30, async () => (await walk.visitor.submit(form, values)).error),
      walk.visitor.send("/readyz"),
      scrape(pair[0]),
    ]);
    expect([pages, posts]).toEqual(Array(2).fill({ "service.unavailable": 30 }));
    expect(ready.status).toBe(503);
    expect(metrics).toContain("regain_database_up 0");
  }
  await expectReady();
  await walk.to("done");
});

test("a query that hangs in the middle of a page gets the honest page too", async () => {
  const [customer] = await site.addCustomers(1);
  const walk = site.walk(customer, pair);
  const { path } = await walk.to("questions");
  await site.db.$client.begin(async (sql) => {
    await sql`lock table regain.enrolments`;
    expect(await walk.visitor.open(path)).toMatchObject({ status: 503, error: "service.unavailable" });
  });
});

test("a statement that is prepared already also gives up on a locked table", async () => {
  await using pool = connect(site.postgres.url, { prepare: true, connections: 1 }).$client;
  const read = () =>
    pool`select from regain.enrolments where account_id = ${"nobody"}`.catch((fault) => fault);
  expect(await read()).toHaveLength(0);
  await site.db.$client.begin(async (sql) => {
    await sql`lock table regain.enrolments`;
    expect(await Promise.race([read(), setTimeout(30_000, "hung", { ref: false })])).toBeInstanceOf(Error);
  });
});

test("instances outlive a restart of Postgres, and send again", async () => {
  const [customer] = await site.addCustomers(1);
  const walk = site.walk(customer, pair);
  await walk.to("send");
  await site.postgres.restart();
  await expectReady();
  await walk.to("done");
});

async function expectReady() {
  for (const { url } of pair) await expect.poll(async () => (await fetch(`${url}/readyz`)).status).toBe(200);
}
