import { join } from "node:path";
import { customIdentity } from "@/lib/testing/custom-fields";
import { expect } from "../kit";
import { type Instance, startInstance } from "../support/instance";
import { test as base, walkAt } from "./fixtures";

const assets = join(import.meta.dirname, "../../examples/brands/ember/assets");
const alt = "A policy schedule, with the number circled";
const identity = customIdentity({
  fields: ["username", "policyNumber", "cardNumber", "agentName", "renewalDate", "dateOfBirth"],
  rows: [
    ["policyNumber", "cardNumber"],
    ["agentName", "renewalDate"],
  ],
  help: {
    policyNumber: { text: "Look at the top right of your policy schedule.", image: "bill.svg", alt },
    renewalDate: { text: "It is in the first line of your renewal letter." },
  },
});

const test = base.extend<object, { site: Instance }>({
  site: [
    async ({ browserName: _ }, use) => {
      await using site = await startInstance({ config: { identity, brand: { assets } } });
      await use(site);
    },
    { scope: "worker", timeout: 90_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

// One worker runs these, so that they share one instance.
test.describe.configure({ mode: "default" });

test("the kit resets a password without being told of the company's fields", async ({ recovery }) => {
  await recovery.startAt("done");
  await recovery.done.expectShown();
});

test("a test can choose their values, and each must match", async ({ recovery, demo, site }) => {
  const customer = await demo.saveCustomer({ policyNumber: "HP-77", cardNumber: "6011 0264" });
  await recovery.identity.open();
  await recovery.identity.submit({ ...customer, policyNumber: "HP-78" });
  await recovery.identity.expectError("identity.mismatch");
  await recovery.identity.submit({ ...customer, cardNumber: "0264" });
  await recovery.questions.expectShown();
  await walkAt(site.url, customer).to("questions");
});

test("the demo's sample customer has them too", async ({ recovery, customer }) => {
  const facts = {
    policyNumber: "05518264",
    cardNumber: "8264",
    agentName: "Lindqvist",
    renewalDate: "2019-06-14",
  };
  await recovery.identity.open();
  await recovery.identity.submit({ ...customer, ...facts, username: "aruiz" });
  await recovery.questions.expectShown();
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("errors name the field", async ({ recovery: { identity }, customer }) => {
      await identity.open();
      await identity.submit({ ...customer, policyNumber: "" });
      await identity.expectError("policyNumber.missing");
      await expect(identity.errorSummary).toContainText("Fill in “Policy number”");
      await identity.submit({ ...customer, renewalDate: "2019-02-30" });
      await identity.expectError("renewalDate.invalid");
      await expect(identity.errorSummary).toContainText("Renewal date");
    });

    test("help opens, with its text and picture", async ({ page }) => {
      await page.goto("/recover");
      await expect(page.getByText("Look at the top right")).toBeHidden();
      await page.getByText("Where do I find this? Policy number").click();
      await expect(page.getByText("Look at the top right")).toBeVisible();
      await expect(page.getByRole("img", { name: alt })).toHaveAttribute("src", "/brand/assets/bill.svg");
    });
  });
}

test("a row's inputs stay level beside a long hint, an error or open help, and stack on a phone", async ({
  page,
  recovery: { identity },
  customer,
}) => {
  const boxOf = (name: string) => page.locator(`[name="${name}"]`).boundingBox();
  async function expectLevel(): Promise<void> {
    for (const pair of [
      ["policyNumber", "cardNumber"],
      ["agentName", "renewalDate.day"],
    ]) {
      const [first, second] = await Promise.all(pair.map(boxOf));
      expect(second.y, pair.join()).toBeCloseTo(first.y, 0);
      expect(second.x).toBeGreaterThan(first.x + first.width);
    }
  }
  await identity.open();
  await expectLevel();
  await identity.submit({ ...customer, cardNumber: "", renewalDate: "" });
  await identity.expectError("cardNumber.missing");
  await page.getByText("Where do I find this? Policy number").click();
  await expectLevel();

  await page.setViewportSize({ width: 320, height: 640 });
  const [first, second] = await Promise.all(["policyNumber", "cardNumber"].map(boxOf));
  expect(second.y).toBeGreaterThan(first.y + first.height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
