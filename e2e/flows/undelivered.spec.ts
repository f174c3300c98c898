import { expect, newPassword, test } from "../kit";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("when the email fails, step 4 says so and a text can be had at once", async ({ page, recovery }) => {
      await recovery.failDelivery("email");
      await recovery.startAt("reset");
      await expect(async () => {
        if (!javaScriptEnabled) await page.reload();
        await expect(page.getByText("We could not deliver your code")).toBeVisible({ timeout: 1000 });
      }).toPass();

      await page.getByRole("link", { name: "Get a code by text message instead" }).click();
      await expect(recovery.send.choice("sms")).toBeChecked();
      await recovery.send.submit("sms");
      await expect(page.getByText("We sent a code to")).toBeVisible();
      await recovery.reset.submit(await recovery.waitForCode("sms"), newPassword);
      await recovery.done.expectShown();
    });
  });
}
