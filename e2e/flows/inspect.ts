import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const wcagRules = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Every screen and email that the gallery links to. */
export async function listGallery(url: string): Promise<string[]> {
  const html = await (await fetch(`${url}/dev/gallery`)).text();
  return Array.from(html.matchAll(/<a href="(gallery\/[\w/-]+)/g), ([, path]) => `/dev/${path}`);
}

/** Holds the page that is open to axe in both themes, and to `expectToFit`. */
export async function expectAccessible(page: Page): Promise<void> {
  if (page.url().includes("-warning")) await page.getByRole("alertdialog").waitFor();
  // Legacy mode spares a second tab, which only pages with frames need.
  const axe = (): AxeBuilder => new AxeBuilder({ page }).setLegacyMode();
  for (const [colorScheme, rules] of [
    ["light", axe().withTags(wcagRules)],
    // A theme changes colours and nothing else.
    ["dark", axe().withRules(["color-contrast", "link-in-text-block"])],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await rules.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(found, `${page.url()}, ${colorScheme}`).toEqual([]);
  }
  await expectToFit(page);
}

/** No sideways scroll, and nothing to press that is under 44 px. A radio button's target is its label. */
export async function expectToFit(page: Page): Promise<void> {
  const found = await page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    const targets = document.querySelectorAll(
      "a:not(.skip-link), button, summary, select, input:not([type=radio]), label:has(input)",
    );
    const smallTargets = [...targets].filter((target) => {
      const { width, height } = target.getBoundingClientRect();
      return target.checkVisibility() && Math.round(Math.min(width, height)) < 44;
    });
    return { overflow: scrollWidth - clientWidth, smallTargets: smallTargets.map((one) => one.outerHTML) };
  });
  expect.soft(found, page.url()).toEqual({ overflow: 0, smallTargets: [] });
}

/** One screen of each kind, where the whole gallery would take too long. */
export const sampleOfGallery: string[] = [
  "screens/step-1-nothing-typed",
  "screens/step-3-resend",
  "screens/step-4-code-delayed",
  "emails/code",
].map((path) => `/dev/gallery/${path}`);
