import type { Page } from "@playwright/test";

/** Before this, a form works as plain HTML. React marks each element that it has taken over. */
export async function hydrated(page: Page): Promise<void> {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector("main h1") ?? {}).some((key) => key.startsWith("__reactProps")),
  );
}
