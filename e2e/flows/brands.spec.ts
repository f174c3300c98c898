import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../kit";
import { startInstance } from "../support/instance";
import { expectAccessible, sampleOfGallery, show } from "./inspect";

const looks = {
  fizz: { primary: "rgb(163, 18, 143)", masthead: "rgb(255, 225, 74)", cardRadius: "32px" },
  harbour: { primary: "rgb(29, 82, 64)", masthead: "rgb(20, 51, 42)", cardRadius: "0px" },
};

for (const [name, look] of Object.entries(looks)) {
  test.describe(`under the ${name} brand`, () => {
    const file = join(import.meta.dirname, "../../examples/brands", name, "regain.config.json");
    const { brand, wording } = JSON.parse(readFileSync(file, "utf8"));
    test.use({
      viewport: { width: 320, height: 640 },
      baseURL: async ({ browserName: _ }, use) => {
        await using site = await startInstance({ env: { REGAIN_CONFIG: file } });
        await use(site.url);
      },
    });

    test("pages and email take its look and words, pass axe, and the same flow passes", async ({
      page,
      recovery,
    }) => {
      const { identity } = recovery;
      const logoWidth = () => page.locator("img").evaluate((logo) => logo.naturalWidth);
      await identity.open();
      await expect(page).toHaveTitle(`${wording.en["identity.title"]} – ${brand.name}`);
      await expect(await identity.button("form.continue")).toHaveCSS("background-color", look.primary);
      await expect(page.getByRole("banner")).toHaveCSS("background-color", look.masthead);
      await expect(page.locator(".card")).toHaveCSS("border-radius", look.cardRadius);
      expect(await logoWidth()).toBeGreaterThan(0);
      await recovery.goOn("identity", "done");

      for (const path of sampleOfGallery) {
        await show(page, path);
        await expectAccessible(page);
      }
      await page.goto("/dev/gallery/emails/code");
      await expect(page.getByText(brand.name, { exact: true })).toHaveCSS("background-color", look.masthead);
      expect(await logoWidth()).toBeGreaterThan(0);
    });
  });
}

test.describe("under the ember brand", () => {
  test.use({
    viewport: { width: 320, height: 640 },
    baseURL: async ({ browserName: _ }, use) => {
      const REGAIN_CONFIG = join(import.meta.dirname, "../../examples/brands/ember/regain.config.json");
      await using site = await startInstance({ env: { REGAIN_CONFIG } });
      await use(site.url);
    },
  });

  test("the site's links, legal text and pictures show in each language and theme, and in email", async ({
    page,
    baseURL,
  }) => {
    const wordmark = page.getByRole("img", { name: "Ember Sample Energy" });
    const shownFile = () =>
      wordmark.evaluate((image) => image.naturalWidth > 0 && new URL(image.currentSrc).pathname);
    await page.goto("/recover?lang=es");
    await expect(page.getByRole("navigation", { name: "Ember" }).getByRole("link")).toHaveText([
      "Tarifas",
      "Mudanzas",
      "Cortes de luz",
    ]);
    await expect(page.getByRole("contentinfo")).toContainText("una empresa de ejemplo");
    await expect.poll(shownFile).toBe("/brand/wordmark");
    await expectAccessible(page);
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(shownFile).toBe("/brand/dark-wordmark");
    await page.emulateMedia({ colorScheme: "light" });
    await page.goto("/dev/gallery/screens/step-1-empty?theme=dark");
    await expect.poll(shownFile).toBe("/brand/dark-wordmark");
    expect((await page.request.get("/brand/assets/hills.svg")).headers()["content-type"]).toBe(
      "image/svg+xml",
    );
    expect((await page.request.get("/brand/assets/..%2Flogo.svg")).status()).toBe(404);

    await page.goto(`${baseURL.replace("127.0.0.1", "localhost")}/dev/gallery/emails/code?lang=en`);
    await expect(page.getByRole("link", { name: "Privacy" })).toHaveAttribute(
      "href",
      "https://example.com/privacy",
    );
    await expect.poll(shownFile).toBe("/brand/email-wordmark");
  });

  test("the title takes the font in the assets folder", async ({ page }) => {
    await page.goto("/recover");
    await expect(page.getByRole("heading", { level: 1 })).toHaveCSS("font-family", /^"Ember Display"/);
    await expect
      .poll(() => page.evaluate(() => [...document.fonts].map(({ status }) => status)))
      .toEqual(["loaded"]);
  });

  test("a child that a designer adds to the page's frame keeps its own height", async ({ page }) => {
    await page.setViewportSize({ width: 1200, height: 2400 });
    await page.goto("/sign-in");
    const height = await page.evaluate(() => {
      const added = Object.assign(document.createElement("nav"), { textContent: "Home" });
      document.querySelector("main").before(added);
      return added.offsetHeight;
    });
    expect(height).toBeLessThan(50);
  });
});
