import { expect, newPassword, test } from "../kit";
import { expectAccessible } from "./inspect";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled, locale: "ar" });

    test("an agent lifts a pause and issues a pass, from the keyboard alone", async ({
      context,
      recovery,
      customer,
      demo,
    }) => {
      await recovery.pause();
      const desk = await context.newPage();
      const urls = [];
      desk.on("request", (request) => urls.push(request.url()));
      const action = (name) => desk.locator(`[data-action=${name}]`);
      await desk.goto("/desk");
      await action("sign-in-agent").press("Enter");
      await desk.getByLabel("Username").fill(customer.username);
      await desk.keyboard.press("Enter");
      await expect(desk.locator("[data-diagnosis=paused]")).toBeVisible();
      await expect(desk.locator("html")).toHaveAttribute("lang", "en");
      await action("unpause").press("Enter");
      await expect(desk.locator("[data-diagnosis=clear]")).toBeVisible();

      await desk.getByLabel("Ticket reference").fill("HD-7");
      await desk.keyboard.press("Enter");
      await expect(desk.locator('main [data-error="verified.missing"]')).toBeFocused();
      await expect(desk.getByLabel("Ticket reference")).toHaveValue("HD-7");
      await desk.getByRole("checkbox").press("Space");
      await action("issue-pass").press("Enter");
      const pass = await desk.locator("[data-pass]").textContent();
      await expect(action("cancel-pass")).toBeVisible();
      expect(urls.filter((url) => url.includes(customer.username))).toEqual([]);

      await demo.waitForMessage(customer.email, "pass-issued");
      await recovery.startAt("questions");
      await recovery.questions.openPassForm();
      await recovery.questions.submitPass(pass);
      await recovery.goOn("send", "reset");
      await desk.goto(desk.url());
      await action("end-recovery").press("Enter");
      await expect(desk.locator("[data-notice=recovery-ended]")).toBeVisible();
      await recovery.reset.submit("UUUU-UUUU", newPassword);
      await recovery.identity.expectError("recovery.ended");
    });
  });
}

test("a supervisor searches and exports the audit log, and erases a customer", async ({
  page,
  recovery,
  customer,
}) => {
  await recovery.startAt("questions");
  await page.goto("/desk");
  await page.locator("[data-action=sign-in-supervisor]").click();
  await page.getByLabel("Username").fill(customer.username);
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Their audit log" }).click();
  await page.getByLabel("Event").fill("recovery.identity");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("row")).toHaveCount(2);
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("[data-action=export]").click(),
  ]);
  expect((await Array.fromAsync(await download.createReadStream())).join("")).toMatch(
    /^\uFEFF"at",.*\r\n.*"recovery.identity","ok".*\r\n$/,
  );

  await page.getByRole("link", { name: "Customers" }).click();
  await page.getByLabel("Username").fill(customer.username);
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Erase this customer" }).click();
  await page.getByRole("checkbox").check();
  await page.getByRole("button", { name: "Erase this customer" }).click();
  await expect(page.locator("[data-notice=erased]")).toContainText(/erased:[\da-f-]{36}/);
  await page.getByLabel("Username").fill(customer.username);
  await page.keyboard.press("Enter");
  await expect(page.locator("main [data-error]")).toHaveAttribute("data-error", "customer.unknown");
});

test("a customer's pages load none of the console's script or styles", async ({ page, recovery }) => {
  const loaded = [];
  page.on(
    "response",
    (response) => response.url().includes("/_next/") && loaded.push(response.text().catch(() => "")),
  );
  await recovery.startAt("reset");
  expect(loaded.length).toBeGreaterThan(3);
  expect(
    (await Promise.all(loaded)).filter((text) => /issue-pass|desk-bar|Ticket reference/.test(text)),
  ).toEqual([]);
});
