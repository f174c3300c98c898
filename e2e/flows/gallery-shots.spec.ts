import { expect, Gallery, test } from "../kit";

test.use({ viewport: { width: 375, height: 640 }, trace: "off" });

// What toHaveScreenshot does by default.
const still = { fullPage: true, animations: "disabled", caret: "hide" } as const;

for (const [name, countdown] of [
  ["step-1-pending"],
  ["step-1-nothing-typed"],
  ["step-2-idle-warning", "2:00"],
  ["step-3-resend", "0:30"],
  ["step-4-empty", "0:30"],
  ["step-4-with-composition-rules"],
  ["desk-overview"],
  ["email-code"],
]) {
  test(`${name} looks the same on a second visit, and after its timers have fired`, async ({
    page,
    demo,
  }) => {
    const gallery = new Gallery(demo.url);
    await gallery.open(page, name);
    const first = await page.screenshot(still);

    await gallery.open(page, name);
    // A countdown ticks each second, so its tick comes before this timer.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1500)));
    expect((await page.screenshot(still)).equals(first)).toBe(true);
    if (countdown) await expect(page.getByText(countdown)).toBeVisible();
  });
}

test("a screen opens in the language asked for, and an unknown name lists the known", async ({
  page,
  demo,
}) => {
  const gallery = new Gallery(demo.url);
  await gallery.open(page, "step-1-empty", { language: "ar" });
  await expect(page.locator("html")).toHaveAttribute("lang", "ar");
  await expect(gallery.open(page, "step-9")).rejects.toThrow(/no "step-9".*step-1-empty/);
});
