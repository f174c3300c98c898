import { expect, newPassword, test } from "../kit";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("when the email fails, step 4 says so and a text can be had at once", async ({ page, recovery }) => {
      await recovery.failDelivery("email");
      await recovery.startAt("reset");
      const failure = page.locator("[data-trouble=failed]");
      await expect(async () => {
        if (!javaScriptEnabled) await page.reload();
        await expect(failure).toBeVisible({ timeout: 1000 });
      }).toPass();

      await recovery.reset.follow("reset.instead.sms");
      await expect(await recovery.send.choice("sms")).toBeChecked();
      await recovery.send.submit("sms");
      await recovery.reset.expectShown();
      await expect(failure).toBeHidden();
      await recovery.reset.submit(await recovery.waitForCode("sms"), newPassword);
      await recovery.done.expectShown();
    });
  });
}
