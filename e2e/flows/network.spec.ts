import { expect, newPassword, paths, steps, test } from "../kit";
import { startRelay } from "../support/relay";
import { hydrated } from "./hydrated";

/** Holds the matching requests back until the function that it returns is called. */
async function holdBack(page, url) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(url, (route) => promise.then(() => route.continue()));
  return resolve;
}

test("each step loads at most 175 KB of gzipped JavaScript, and nothing from a third party", async ({
  page,
  context,
  recovery,
  demo,
}) => {
  const origins = new Set();
  context.on("request", (request) => origins.add(new URL(request.url()).origin));
  const scriptBytes = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .filter(({ name }) => new URL(name).pathname.endsWith(".js"))
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    );

  for (const [position, step] of steps.entries()) {
    if (position > 0) await recovery.goOn(steps[position - 1], step);
    await recovery[step].open();
    await hydrated(page);
    const bytes = await scriptBytes();
    test.info().annotations.push({ type: step, description: `${bytes} bytes of JavaScript` });
    expect(bytes, step).toBeGreaterThan(100_000);
    expect(bytes, step).toBeLessThanOrEqual(175_000);

    if (step !== "reset") continue;
    await recovery.reset.enter("newPassword.label", newPassword);
    await expect(page.locator("[data-strength]")).toBeVisible();
    expect(await scriptBytes(), "the strength hint loads no script").toBe(bytes);
  }
  expect([...origins]).toEqual([new URL(demo.url).origin]);
});

for (const [encoding, budget] of [
  ["br", 195_000],
  ["gzip", 230_000],
]) {
  test(`with ${encoding}, the whole journey fetches at most ${budget} bytes, and every script at step 1`, async ({
    page,
    recovery,
    demo,
  }) => {
    await using relay = await startRelay(demo.url);
    await page.setExtraHTTPHeaders({ "accept-encoding": `${encoding}, gzip` });
    await page.goto(new URL(paths.identity, relay.url).href);
    await hydrated(page);
    const laterFiles = [];
    page.on("request", (request) => request.url().includes("/_next/") && laterFiles.push(request.url()));

    await recovery.goOn("identity", "reset");
    await recovery.reset.enter("newPassword.label", newPassword);
    await expect(page.locator("[data-strength]")).toBeVisible();
    await recovery.goOn("reset", "done");
    expect(relay.bytes.fromServer).toBeGreaterThan(100_000);
    expect(relay.bytes.fromServer).toBeLessThanOrEqual(budget);
    expect(laterFiles).toEqual([]);
  });
}

test("on a slow network a form says that it is working, and keeps the focus", async ({
  page,
  recovery: { identity, questions },
  customer,
}) => {
  await identity.open();
  await hydrated(page);
  const release = await holdBack(page, identity.path);
  await identity.submit(customer);
  const button = await identity.button("form.continue");
  await expect(page.getByRole("status")).toHaveText(await identity.say("form.working"));
  await expect(button).toBeDisabled();
  await expect(button).toBeFocused();
  release();
  await questions.expectShown();
});

test("what is typed before the scripts arrive is kept, and counts", async ({ page, recovery, customer }) => {
  const { identity, questions, send, reset } = recovery;
  async function typeEarly(screen, type) {
    const release = await holdBack(page, "**/*.js");
    await page.goto(screen.path, { waitUntil: "commit" });
    await type();
    release();
    await hydrated(page);
    await page.waitForLoadState();
  }

  await typeEarly(identity, () => identity.fill(customer));
  await identity.press("form.continue");
  await questions.submit(customer);
  await send.expectShown();
  await typeEarly(send, async () => (await send.choice("sms")).check());
  await send.press("send.submit");
  await reset.expectShown();
  const code = await recovery.waitForCode("sms");
  await typeEarly(reset, () => reset.fill(code, newPassword));
  await expect(page.getByText(await reset.say("newPassword.met"))).toBeAttached();
  await reset.press("reset.submit");
  await recovery.done.expectShown();
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, expectedErrors: /status of 400/ });

  test("a page left open over a deploy says so, and leads back to its step", async ({
    page,
    recovery,
    customer,
  }) => {
    const { questions } = recovery;
    await recovery.startAt("questions");
    await page.locator('input[name^="$ACTION"]').evaluateAll((inputs) => {
      for (const input of inputs) input.value = input.value.replace(/[\da-f]{40}"/, `${"0".repeat(40)}"`);
    });
    await questions.submit(customer);
    await expect(questions.errorSummary).toHaveAttribute("data-error", "form.outdated");
    await questions.follow("problems.outdated.next");
    await recovery.goOn("questions", "send");
  });
});
