import { expect, type Page } from "@playwright/test";
import axe from "axe-core";
import { Gallery } from "../kit";

declare const window: { axe: typeof axe };

/** Every screen and email that the gallery links to. */
export async function listGallery(url: string): Promise<string[]> {
  return (await new Gallery(url).screens()).map(({ path }) => path);
}

/**
 * Draws a screen as the server sent it, in the page that is open. Its scripts do not run and axe stays
 * loaded, which is several times quicker than going there. An email has other styles, and gets a new page.
 */
export async function show(page: Page, path: string): Promise<void> {
  if (![page.url(), path].every((url) => url.includes("/gallery/screens/"))) {
    await page.route("**/*.js", (route) => route.fulfill({ contentType: "text/javascript" }));
    await page.goto(path);
  }
  if (path.includes("/emails/")) return;
  await page.evaluate(async (path) => {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    const sent = new DOMParser().parseFromString(await response.text(), "text/html");
    const { lang, dir } = sent.documentElement;
    Object.assign(document.documentElement, { lang, dir });
    Object.assign(document, { title: sent.title, body: sent.body });
    history.replaceState(null, "", path);
    if (path.includes("-warning")) document.querySelector("dialog")?.showModal();
  }, path);
}

/** Holds the page that is open to axe in both themes, and to `expectToFit`. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const [colorScheme, runOnly] of [
    ["light", ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]],
    // A theme changes colours and nothing else.
    ["dark", ["color-contrast", "link-in-text-block"]],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    const found = await page.evaluate(
      async (runOnly) => {
        const { violations } = await window.axe.run({ runOnly, resultTypes: ["violations"], preload: false });
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      },
      [...runOnly],
    );
    expect.soft(found, `${page.url()}, ${colorScheme}`).toEqual([]);
  }
  await expectToFit(page);
}

/** No sideways scroll, and nothing to press that is under 44 px. A radio button's or checkbox's target is its label. */
export async function expectToFit(page: Page): Promise<void> {
  const found = await page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    const targets = document.querySelectorAll(
      "a:not(.skip-link), button, summary, select, input:not([type=radio], [type=checkbox]), label:has(input)",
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
