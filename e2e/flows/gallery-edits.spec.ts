import { rmSync, writeFileSync } from "node:fs";
import { expect, test } from "../kit";
import { startInstance } from "../support/instance";

// The test names a picture that is not there, and deletes the stylesheet.
test.use({ trace: "off", expectedErrors: /status of 404|Refused to apply style/ });

test("the gallery follows edits to the config and the stylesheet, and the site does not", async ({
  page,
}, info) => {
  const [file, stylesheet] = [info.outputPath("regain.config.json"), info.outputPath("brand.css")];
  const save = (config) => writeFileSync(file, JSON.stringify(config));
  save({ brand: { name: "Before", colors: { masthead: "#000011" } } });
  await using site = await startInstance({ env: { REGAIN_CONFIG: file } });
  await page.goto(`${site.url}/dev/gallery`);
  const screen = page.frameLocator("iframe");
  await expect(screen.getByRole("banner")).toContainText("Before");

  const edited = {
    brand: { name: "After", colors: { masthead: "#220000" }, stylesheet: "brand.css" },
    languages: ["en", "de"],
    wording: { en: { "identity.title": "Hello from {company}" } },
    identity: { fields: ["username", "lastName", "postalCode"] },
  };
  await test.step("brand, wording, languages and fields", async () => {
    writeFileSync(stylesheet, ":root { --radius-card: 3px }");
    save(edited);
    await expect(screen.locator("h1")).toHaveText("Hello from After");
    await expect(screen.getByRole("banner")).toHaveCSS("background-color", "rgb(34, 0, 0)");
    await expect(screen.locator(".languages a")).toHaveCount(2);
    await expect(screen.locator("[name=postalCode]")).toBeVisible();
    await expect(page.getByRole("status")).toContainText("restart: brand, languages, wording, identity");
  });

  await test.step("the stylesheet alone", async () => {
    await expect(screen.locator(".card")).toHaveCSS("border-radius", "3px");
    writeFileSync(stylesheet, ":root { --radius-card: 17px }");
    await expect(screen.locator(".card")).toHaveCSS("border-radius", "17px");
  });

  await test.step("a url() that leads nowhere, and a stylesheet that is gone", async () => {
    const warning = page.getByText("url(assets/hero.png) leads nowhere");
    writeFileSync(stylesheet, "main { background: url(assets/hero.png) }");
    await expect(warning).toBeVisible();
    rmSync(stylesheet);
    await expect(page.getByText("brand.stylesheet: there is no file")).toBeVisible();
    writeFileSync(stylesheet, "");
    await expect(page.locator(".error-summary")).toHaveCount(0);
  });

  await test.step("a broken edit, and its repair", async () => {
    const problem = page.getByText("brand.nmae: is not a known key");
    save({ brand: { nmae: "Broken" } });
    await expect(problem).toBeVisible();
    await expect(screen.locator("h1")).toHaveText("Hello from After");
    save({ ...edited, brand: { name: "Fixed", colors: edited.brand.colors } });
    await expect(screen.locator("h1")).toHaveText("Hello from Fixed");
    await expect(problem).toBeHidden();
  });

  await test.step("a screen on its own page", async () => {
    await page.goto(`${site.url}/dev/gallery/screens/step-1-empty`);
    save(edited);
    await expect(page.locator("h1")).toHaveText("Hello from After");
  });

  await test.step("the site, even for a client that sends the server's own header", async () => {
    await page.setExtraHTTPHeaders({ "x-regain-preview": "1" });
    await page.goto(`${site.url}/recover`);
    await expect(page.getByRole("banner")).toContainText("Before");
    await expect(page.getByRole("banner")).toHaveCSS("background-color", "rgb(0, 0, 17)");
    await expect(page.locator("[name=accountNumber]")).toBeVisible();
  });
});
