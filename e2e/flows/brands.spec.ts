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
