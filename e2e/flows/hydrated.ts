import type { Page } from "@playwright/test";

/** Before this, a form works as plain HTML. Next adds its route announcer once React has taken over. */
export async function hydrated(page: Page): Promise<void> {
  await page.locator("next-route-announcer").waitFor({ state: "attached" });
}
