import config from "@/examples/roll-out/regain.config.json" with { type: "json" };
import { expect, inventCustomer, Recovery } from "../kit";
import { type Instance, startInstance } from "../support/instance";
import { takeEveryWayIn } from "../support/stuck-customer";
import { test, walkAt } from "./fixtures";

test("with no config the demo offers the wait, and the owner can cancel from another device", async ({
  recovery,
  demo,
  customer,
  visitor,
  page,
}) => {
  await recovery.startAt("questions");
  await recovery.questions.askForPass();
  const { link } = await demo.waitForMessage(customer.email, "pass-requested");
  const path = link.slice(demo.url.length);

  // A mail scanner opens the link, and that changes nothing.
  const { form } = await visitor.open(path);
  await page.reload();
  await expect(page.locator("[data-pass-wait=waiting]")).toBeVisible();

  expect((await visitor.submit(form)).path).toBe("/cancel-pass/done");
  expect((await visitor.open(path)).error).toBe("link.invalid");
  await expect(recovery.expire("passWait")).rejects.toThrow("has no passWait");
});

test("R8: asking for a pass or taking the offer to enrol needs the steps before it", async ({
  walk,
  demo,
  customer,
}) => {
  await walk.to("questions");
  const [, request] = (await walk.visitor.open("/recover/questions?use=pass")).forms;
  const stranger = walkAt(demo.url, customer).visitor;
  expect((await stranger.submit(request)).path).toBe("/recover");
  await expect(demo.expire(customer, "passWait")).rejects.toThrow("has no passWait");

  const byPass = await walk.visitor.open("/recover/questions?use=pass");
  await walk.visitor.submit(byPass.form, { pass: await demo.issuePass(customer) });
  const { form: offer } = await walk.to("done");
  expect((await stranger.submit(offer)).error).toBe("link.invalid");
  expect((await walk.visitor.submit(offer)).path).toBe("/account/questions");
  for (const path of ["/account", "/account/password"])
    expect((await walk.visitor.open(path)).path).toBe("/sign-in");
});

const rollOut = test.extend<object, { site: Instance }>({
  site: [
    async ({ browserName: _ }, use) => {
      await using site = await startInstance({ config });
      await use(site);
    },
    { scope: "worker", timeout: 90_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

test.describe("under the roll-out example", () => {
  // One worker runs these, so that they share one instance.
  test.describe.configure({ mode: "default" });

  rollOut("the demo prints a sample customer for each way in", async ({ site }) => {
    await expect.poll(site.output).toContain("Ctrl-C");
    for (const username of ["tnovak", "jmueller", "sari", "kosei"]) expect(site.output()).toContain(username);
  });

  for (const javaScriptEnabled of [true, false]) {
    test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
      test.use({ javaScriptEnabled });

      rollOut("a stuck customer takes every way in, alone", async ({ page, demo }) => {
        const customer = await demo.saveCustomer({ lastName: "", questions: [] });
        const { questions } = inventCustomer();
        const withAnswers = { ...customer, questions };
        await takeEveryWayIn(new Recovery(page, demo, withAnswers), withAnswers, async (password) => {
          expect(await walkAt(demo.url, customer).canSignIn(password)).toBe(true);
        });
      });
    });
  }
});
