import { runInNewContext } from "node:vm";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { serveOnLoopback } from "@/e2e/stand-ins/http";
import { catalogueOf } from "@/lib/base/catalogue";
import { drain } from "@/lib/delivery/testing/outbox";
import { checkProviders } from "@/lib/operation/doctor/providers";
import { startSession } from "@/lib/records/sessions";
import { openTestBed, race, readQueued, visitorAt } from "@/lib/testing";
import { documentedBlock } from "@/lib/testing/documented";
import { enrol } from "./account/enrol";
import { findSession } from "./account/session";
import { replacePassword } from "./passwords/replace-password";

const WEBHOOK_SECRET = `whsec_${btoa("a sample signing key, 32 bytes..")}`;

test("a reset is announced once, signed, and retried under the same id", async () => {
  const statuses = [500];
  await using site = await serveOnLoopback(() => ({ status: statuses.shift() ?? 200 }));
  await using bed = await openTestBed({ env: { WEBHOOK_URL: site.url, WEBHOOK_SECRET } });
  const visitor = await visitorAt(bed, "reset");
  const code = await visitor.code();
  await race(3, () => visitor.reset({ code }));
  const { id } = (await drain(bed)).find(({ channel }) => channel === "webhook");

  const data = { accountId: visitor.customer.id, username: visitor.customer.username };
  const event = { type: "password.reset", timestamp: bed.now().toISOString(), data };
  expect(site.calls.map(({ body, headers }) => new Webhook(WEBHOOK_SECRET).verify(body, headers))).toEqual([
    event,
    event,
  ]);
  expect(site.calls.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);
});

test("a change outside a recovery is announced as password.changed", async () => {
  await using site = await serveOnLoopback(() => ({ status: 200 }));
  await using bed = await openTestBed({ env: { WEBHOOK_URL: site.url, WEBHOOK_SECRET } });
  const { context, customer } = await visitorAt(bed, "identity");
  await replacePassword(context, {
    customer: await bed.directory.findById(customer.id),
    password: "a sample of a new password",
    attempt: { event: "reset", accountId: customer.id },
    isPermitted: async () => true,
  });
  await drain(bed);

  const data = { accountId: customer.id, username: customer.username };
  expect(site.calls.map(({ body, headers }) => new Webhook(WEBHOOK_SECRET).verify(body, headers))).toEqual([
    { type: "password.changed", timestamp: bed.now().toISOString(), data },
  ]);
});

/** Opens the questions form as a link does. The function that it returns submits the form. */
async function openQuestions(bed, { context, customer }) {
  const token = await startSession(bed, await bed.directory.findById(customer.id), "enrolment");
  const session = await findSession(bed, token);
  return async (...answers) => {
    const pairs = answers.map((answer, at) => ({ answer, question: catalogueOf(bed)[at] }));
    return (await enrol(context, session, { pairs })).ok;
  };
}

test("an enrolment is announced once, signed, and a refused one is not", async () => {
  await using site = await serveOnLoopback(() => ({ status: 200 }));
  await using bed = await openTestBed({ env: { WEBHOOK_URL: site.url, WEBHOOK_SECRET } });
  const visitor = await visitorAt(bed, "identity");
  const choose = await openQuestions(bed, visitor);
  expect(await choose("Paris", "Paris")).toBe(false);
  expect(await race(2, () => choose("Paris", "Li"))).toEqual({ true: 1, false: 1 });
  await drain(bed);

  const data = { accountId: visitor.customer.id, username: visitor.customer.username };
  expect(site.calls.map(({ body, headers }) => new Webhook(WEBHOOK_SECRET).verify(body, headers))).toEqual([
    { type: "questions.enrolled", timestamp: bed.now().toISOString(), data },
  ]);
});

test("an enrolment that fails to commit is not announced", async () => {
  await using site = await serveOnLoopback(() => ({ status: 200 }));
  await using bed = await openTestBed({ env: { WEBHOOK_URL: site.url, WEBHOOK_SECRET } });
  const visitor = await visitorAt(bed, "identity");
  const choose = await openQuestions(bed, visitor);
  await bed.db.$client.unsafe(`
    create function fail() returns trigger language plpgsql as 'begin raise exception ''no commit''; end';
    create constraint trigger fail after insert or update on regain.enrolments
      initially deferred for each row execute function fail()`);
  await expect(choose("Paris", "Li")).rejects.toThrow("no commit");
  expect(await readQueued(bed, visitor.customer.id)).toEqual([]);
});

test.each([
  ["password.reset", ["endSessions 7"]],
  ["questions.enrolled", ["stopPrompting 7"]],
  ["something.new", []],
])("the manual's receiver acts on %s by its type", async (type, expected) => {
  const code = documentedBlock("delivery.md#Events for your site", "js", {
    'import { Webhook } from "standardwebhooks";': "",
  });
  const [rawBody, now, done] = [JSON.stringify({ type, data: { accountId: "7" } }), new Date(), []];
  const scope = {
    Webhook,
    process: { env: { WEBHOOK_SECRET } },
    rawBody,
    headers: {
      "webhook-id": "1",
      "webhook-timestamp": `${Math.floor(now.getTime() / 1000)}`,
      "webhook-signature": new Webhook(WEBHOOK_SECRET).sign("1", now, rawBody),
    },
    endSessions: (id) => done.push(`endSessions ${id}`),
    stopPrompting: (id) => done.push(`stopPrompting ${id}`),
  };
  await runInNewContext(`(async () => {${code}})()`, scope);
  expect(done).toEqual(expected);
});

test("the check of the URL posts nothing, and fails once the host is gone", async () => {
  await using site = await serveOnLoopback(() => ({ status: 405 }));
  await using bed = await openTestBed({ env: { WEBHOOK_URL: site.url, WEBHOOK_SECRET } });
  const check = async () => (await checkProviders(bed)).find(({ name }) => name === "webhook");
  expect(await check()).toMatchObject({ ok: true });
  expect(site.calls).toMatchObject([{ method: "HEAD" }]);
  await site.close();
  expect(await check()).toMatchObject({ ok: false, advice: expect.stringContaining("WEBHOOK_URL") });
});

test("a redirect is not followed, and 410 ends the retries", async () => {
  const statuses = [307, 410];
  await using site = await serveOnLoopback(() => ({
    status: statuses.shift(),
    headers: { location: "/moved" },
  }));
  await using bed = await openTestBed({
    env: { WEBHOOK_URL: site.url, WEBHOOK_SECRET, LOG_LEVEL: "silent" },
  });
  await visitorAt(bed, "done");
  expect(await drain(bed)).toContainEqual(expect.objectContaining({ status: "failed", failure: "http_410" }));
  expect(site.calls.map(({ path }) => path)).toEqual(["/", "/"]);
});
