import postgres from "postgres";
import { findEmbeddedPostgres } from "@/db/embedded";
import { Demo, expect, ownAddressHeader, paths } from "../kit";
import { encodeForm, transports } from "../support/forms";
import { type Instance, startInstance } from "../support/instance";
import { test as base, walkAt } from "./fixtures";
import { hydrated } from "./hydrated";

const once = { max: 1 };
const limits = {
  waitingRequests: 20,
  mismatchesPerUsernameAndAddress: once,
  wrongPasswordsPerUsernameAndAddress: once,
};

const test = base.extend<object, { site: Instance }>({
  site: [
    async ({ browserName: _ }, use) => {
      await using site = await startInstance({ config: { limits } });
      await use(site);
    },
    { scope: "worker", timeout: 90_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

// One worker runs these, so that they share one instance.
test.describe.configure({ mode: "default" });

async function countAudited(site) {
  await using sql = postgres(await findEmbeddedPostgres(site.dataDir));
  return (await sql`select from regain.audit_events`).length;
}

/** Posts until the server has stopped drawing pages for this address. */
async function ignorePause(walk, path = paths.identity) {
  const { form } = await walk.visitor.open(path);
  const values = await walk.rightValues(form);
  const wrong = path === paths.identity ? { ...values, lastName: "Wrong" } : values;
  for (let posts = 0; posts < 11; posts++) await walk.visitor.submit(form, wrong);
  return { form, values };
}

for (const path of [paths.identity, "/sign-in"]) {
  test(`a client that posts to ${path} through a pause is told how long it lasts, and writes no more rows`, async ({
    site,
    walk,
  }) => {
    const { form, values } = await ignorePause(walk, path);
    const rows = await countAudited(site);
    for (const transport of transports) {
      const reply = await walk.visitor.submit(form, values, transport);
      expect(reply.error, transport).toBe("limit.reached");
      expect(reply.body, transport).toContain("Try again in 15 minutes.");
      expect(Number(reply.headers["retry-after"])).toBeGreaterThan(800);
    }
    expect(await countAudited(site)).toBe(rows);
  });
}

test("another customer at that address is not held up by it", async ({ site, customer }) => {
  const headers = ownAddressHeader();
  await ignorePause(walkAt(site.url, customer, { headers }));
  const neighbour = await new Demo(site.url).saveCustomer();
  expect((await walkAt(site.url, neighbour, { headers }).to("done")).path).toBe(paths.done);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled, expectedErrors: /status of 429/ });

    test("the owner at that address still gets in by a link", async ({
      site,
      demo,
      customer,
      recovery,
      page,
    }) => {
      const headers = ownAddressHeader();
      await page.setExtraHTTPHeaders(headers);
      await recovery.identity.open();
      if (javaScriptEnabled) await hydrated(page);
      await ignorePause(walkAt(site.url, customer, { headers }));
      const rows = await countAudited(site);
      await recovery.identity.submit(customer);
      await expect(page.locator("[data-error='limit.reached']")).toContainText("15 minutes");
      expect(await countAudited(site)).toBe(rows);

      if (javaScriptEnabled) await expect(page.locator("#username")).toHaveValue(customer.username);
      else await page.locator("#pause-link").getByLabel("Username").fill(customer.username);
      await page.locator("[data-action=send-link]").click();
      await page.goto((await demo.waitForMessage(customer.email, "pause-link")).link);
      await page.locator("[data-action=confirm]").click();
      await recovery.identity.submit(customer);
      await recovery.questions.expectShown();
    });
  });
}

test("past the bound a flood is told 'busy', which costs no try, while a recovery goes on", async ({
  site,
  walk,
  customer,
}) => {
  const { form } = await walk.to("identity");
  await walk.to("questions");
  const flooder = walkAt(site.url, customer).visitor;
  const rows = await countAudited(site);
  const posts = Array.from({ length: 200 }, (_, at) =>
    flooder.send(form.path, encodeForm(form, {}, transports[at % 2])),
  );
  const pages = await Promise.all(Array.from({ length: 30 }, () => walk.visitor.send(paths.questions)));
  expect(new Set(pages.map(({ status }) => status))).toEqual(new Set([200]));

  const busy = (await Promise.all(posts)).filter(({ status }) => status === 503);
  expect(
    new Set(
      busy.map(({ error, headers }) => `${error} ${headers["retry-after"]} ${headers["content-type"]}`),
    ),
  ).toEqual(new Set(["service.busy 10 text/plain", "service.busy 10 text/html; charset=utf-8"]));
  expect(await countAudited(site)).toBe(rows + posts.length - busy.length);
  expect((await walk.to("done")).path).toBe(paths.done);
});
