import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { serveOnLoopback } from "@/e2e/stand-ins/http";
import { drain } from "@/lib/delivery/testing/outbox";
import { checkProviders } from "@/lib/operation/doctor/providers";
import { openTestBed, race, visitorAt } from "@/lib/testing";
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
