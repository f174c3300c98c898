import { expect, test } from "../kit";
import { expectAccessible, expectToFit, listGallery, sampleOfGallery, show } from "./inspect";

// A failure names its screen, and tracing would double the time.
test.use({ viewport: { width: 320, height: 640 }, trace: "off" });

const parts = 2;

for (let part = 0; part < parts; part++) {
  test(`at 320 px every screen and email passes axe and fits (${part + 1} of ${parts})`, async ({
    page,
    demo,
  }) => {
    const paths = await listGallery(demo.url);
    expect(paths.length).toBeGreaterThan(50);
    for (const path of paths.filter((_, position) => position % parts === part)) {
      await show(page, path);
      await expectAccessible(page);
    }
  });
}

test("Arabic runs right to left, and passes axe on a wide screen too", async ({ page }) => {
  for (const path of sampleOfGallery) {
    await page.setViewportSize({ width: 1200, height: 800 });
    await show(page, `${path}?language=ar`);
    await expect(page.locator("body")).toHaveCSS("direction", "rtl");
    await expectAccessible(page);
    await page.setViewportSize({ width: 320, height: 640 });
    await expectToFit(page);
  }
});

test("German's long words fit every screen at 320 px", async ({ page, demo }) => {
  for (const path of await listGallery(demo.url)) {
    await show(page, `${path}?language=de`);
    await expectToFit(page);
  }
});

test("the gallery's switches set the language, theme and width, and no frame takes the focus", async ({
  page,
}) => {
  // Two frames show as much as fifty.
  await page.route(/gallery\/screens\/step-(?!1-nothing-typed|2-idle-warning)/, (route) => route.fulfill());
  await page.goto("/dev/gallery");
  for (const name of ["日本語", "Dark", "768 px"]) {
    await page.getByRole("navigation").getByRole("link", { name }).click();
  }
  for (const [title, focusTaker] of [
    ["Step 1: nothing typed", "[data-error]"],
    ["Step 2: idle warning", "dialog"],
  ]) {
    const frame = page.getByTitle(title);
    await expect(frame).toHaveAttribute("width", "768");
    await frame.locator("..").scrollIntoViewIfNeeded();
    await expect(frame.contentFrame().locator(focusTaker)).toBeVisible();
    await expect(frame.contentFrame().locator("html[lang=ja]")).toHaveCSS("color-scheme", "dark");
    expect(await page.evaluate(() => document.activeElement.tagName), title).toBe("BODY");
  }
  await expect(page.getByRole("figure", { name: /^code, \d segment/ })).toContainText("7K2M-9XQ4");
});
