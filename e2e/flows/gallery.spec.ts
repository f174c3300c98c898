import { expect, Gallery, test } from "../kit";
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
  await page.goto("/dev/gallery");
  const follow = (name) => page.getByRole("navigation").getByRole("link", { name, exact: true }).click();
  for (const name of ["日本語", "Dark", "768 px"]) await follow(name);
  for (const [group, state, focusTaker] of [
    ["Step 1", "nothing typed", "[data-error]"],
    ["Step 2", "idle warning", "dialog"],
  ]) {
    await follow(group);
    await follow(state);
    const frame = page.getByTitle(`${group}: ${state}`);
    await expect(frame).toHaveAttribute("width", "768");
    await frame.locator("..").scrollIntoViewIfNeeded();
    await expect(frame.contentFrame().locator(focusTaker)).toBeVisible();
    await expect(frame.contentFrame().locator("html[lang=ja]")).toHaveCSS("color-scheme", "dark");
    expect(await page.evaluate(() => document.activeElement.tagName), state).toBe("BODY");
  }
  await follow("SMS");
  await expect(page.getByRole("figure", { name: /^code, \d segment/ })).toContainText("7K2M-9XQ4");
});

test("the gallery shows one screen or one group, and its index links to every screen", async ({
  page,
  demo,
}) => {
  const screens = await new Gallery(demo.url).screens();
  const frames = page.locator("iframe");
  await page.goto("/dev/gallery");
  await expect(frames).toHaveAttribute("title", "Step 1: empty");
  const linked = await page.locator("nav details a").evaluateAll((links) => links.map((a) => a.pathname));
  expect(linked).toEqual(screens.map(({ path }) => path));

  await page.getByRole("link", { name: "Email", exact: true }).click();
  await expect(frames.contentFrame().getByText("7K2M-9XQ4").last()).toBeVisible();
  await page.getByRole("link", { name: "all together" }).click();
  await expect(frames).toHaveCount(screens.filter(({ group }) => group === "Email").length);
  expect((await page.request.get("/dev/gallery?show=step-9")).status()).toBe(404);
});

test("the index leaves the screen in view, beside it on a wide screen and above it on a phone", async ({
  page,
}) => {
  await page.goto("/dev/gallery?show=account-sign-in-elsewhere");
  const [frame, index] = [page.locator("iframe"), page.getByRole("navigation", { name: "Index" })];
  await expect(frame.contentFrame().getByRole("heading", { level: 1 })).toHaveText("Sign in");
  expect((await frame.boundingBox()).y).toBeLessThan(400);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await page.setViewportSize({ width: 1200, height: 800 });
  const [screen, column] = [await frame.boundingBox(), await index.boundingBox()];
  expect(screen.x).toBeGreaterThan(column.x + column.width);
  expect(screen.y).toBeLessThan(250);
});
