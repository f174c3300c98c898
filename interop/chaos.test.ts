import * as fc from "fast-check";
import pLimit from "p-limit";
import { expect, test, vi } from "vitest";
import { paths } from "@/e2e/kit/paths";
import { codeIn, Deployment } from "./support/deployment";
import { findLeaks } from "./support/leaks";

const seed = Number(process.env.CHAOS_SEED ?? 1);
const recoveries = 200;
const rivalPasswords = ["walnut harbour violin cactus", "pebble monsoon ladder quince"];
const replayedPassword = "thistle compass bakery ember";
const providerFaults = ["internal_server_error", "rate_limit_exceeded", "hang-up", "accept-then-hang-up"];

test(`${recoveries} recoveries outlast killed instances, Postgres restarts and a failing provider`, async () => {
  await using site = await Deployment.open();
  const customers = await site.addCustomers(recoveries);
  const pair = await Promise.all([site.start(), site.start()]);
  const inLane = pLimit(8);
  const strike = await planStrikes(site, pair);

  /** Tries again after each fault, as a customer would, but never asks for a second code. */
  const persist = (act) =>
    inLane(async () => {
      const result = await vi.waitFor(act, { timeout: 90_000, interval: 250 });
      await strike.next();
      return result;
    });

  async function recover(customer) {
    const walk = site.walk(customer, pair);
    const form = await persist(async () => (await walk.to("reset")).form);
    const code = await site.waitForCode(customer);
    const redeem = (password) => walk.visitor.submit(form, { code, password, confirmPassword: password });
    await persist(async () => {
      const replies = await Promise.all(rivalPasswords.map(redeem));
      expect(replies.map(({ path }) => path)).toContain(paths.done);
      expect((await redeem(replayedPassword)).path).toBe(paths.done);
    });
  }
  await Promise.all(customers.map(recover));
  await strike.finish();
  expect(site.instances).toHaveLength(2 + 6);

  const sql = site.db.$client;
  const unsent = async () => (await sql`select from regain.messages where status <> 'sent'`).length;
  await expect.poll(unsent, { timeout: 180_000 }).toBe(0);
  expect(site.resend.calls.length).toBeGreaterThan(site.resend.accepted.length);

  await using bed = await site.openServices();
  for (const { username, email } of customers) {
    const account = await bed.directory.findByUsername(username);
    const audited = await sql`select event from regain.audit_events where account_id = ${account.id}
      and outcome = 'ok' and event in ('recovery.send', 'recovery.reset') order by id`;
    const mails = site.resend.accepted.filter(({ to }) => to === email);
    const verdicts = await Promise.all(
      rivalPasswords.map((one) => bed.directory.verifyPassword(account, one)),
    );
    expect({
      timesChanged: account.revision - 1,
      hasNewPassword: verdicts.includes(true),
      audited: audited.map(({ event }) => event),
      mails: mails.map(({ text }) => (codeIn(text) ? "code" : "notice")),
    }).toEqual({
      timesChanged: 1,
      hasNewPassword: true,
      audited: ["recovery.send", "recovery.reset"],
      mails: ["code", "notice"],
    });
  }
  expect(await findLeaks(site, [...rivalPasswords, replayedPassword])).toEqual([]);
}, 600_000);

/** Faults come at even steps of the run's progress, in an order that the seed decides. */
async function planStrikes(site, pair) {
  const kill = (at) => async () => {
    await pair[at].stop("SIGKILL");
    pair[at] = await site.start({ PORT: new URL(pair[at].url).port });
  };
  const failProvider = (nth) => async () =>
    site.resend.failNext(
      ...(await fc.sample(fc.constantFrom(...providerFaults), { seed: seed + nth, numRuns: 10 })),
    );
  const strikes = [
    ...[0, 1, 0, 1, 0, 1].map(kill),
    // A fast shutdown, and an immediate one that leaves Postgres to recover as after a crash.
    ...["SIGINT", "SIGQUIT", "SIGQUIT"].map((signal) => () => site.postgres.restart(signal)),
    ...[1, 2, 3].map(failProvider),
  ];
  const [plan] = await fc.sample(fc.shuffledSubarray(strikes, { minLength: strikes.length }), {
    seed,
    numRuns: 1,
  });
  const stride = Math.floor((2 * recoveries) / (plan.length + 1));
  let progress = 0;
  let striking = Promise.resolve();
  return {
    async next() {
      const phase = ++progress % stride;
      if (phase === 0) striking = Promise.resolve(plan.shift()?.());
      // Customers wait for a slow restart to end, so that the next fault also meets running requests.
      if (phase > stride / 2) await striking;
    },
    finish: () => striking,
  };
}
