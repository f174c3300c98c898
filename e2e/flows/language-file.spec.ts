import { mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "../kit";
import { type Instance, startInstance } from "../support/instance";

const hebrew = { "identity.title": "אימות הזהות שלך", "email.code.subject": "קוד האבטחה שלך" };

const test = base.extend<object, { site: Instance }>({
  site: [
    async ({ browserName: _ }, use) => {
      await using folder = await mkdtempDisposable(join(tmpdir(), "regain-language-"));
      const file = join(folder.path, "he.json");
      await writeFile(file, JSON.stringify(hebrew));
      await using site = await startInstance({ config: { languageFiles: { he: file } } });
      await use(site);
    },
    { scope: "worker", timeout: 90_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

test.use({ locale: "he-IL" });

test("a language from a file serves a whole recovery, with English where it has no text", async ({
  recovery,
  page,
  demo,
  customer,
}) => {
  await recovery.identity.open();
  await expect(page.locator("html[lang=he]")).toHaveAttribute("dir", "rtl");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(hebrew["identity.title"]);
  await expect(page.getByRole("button", { name: "Continue" })).toBeVisible();
  await recovery.identity.switchLanguage("zh-Hant");
  await expect(page.locator("html[lang=zh-Hant]")).toHaveAttribute("dir", "ltr");
  await recovery.identity.switchLanguage("he");
  await expect(page.getByRole("banner").locator("summary")).toContainText("עברית");

  await recovery.startAt("done");
  const { subject } = await demo.waitForMessage(customer.email, "code");
  expect(subject).toBe(hebrew["email.code.subject"]);

  await page.goto("/?lang=en");
  await page.goto("/dev/gallery?language=he");
  await expect(page.getByRole("link", { name: "עברית" }).last()).toHaveAttribute("aria-current", "true");
});
