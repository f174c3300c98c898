import { expect, type Page } from "@playwright/test";
import { noDemo } from "./no-answer";

export type GalleryScreen = {
  /** Such as "step-1-empty" or "email-code". It is safe in a file name. */
  name: string;
  group: string;
  state: string;
  /** The screen's own page, below the demo's URL. */
  path: string;
};

/** Every screen and email of a running demo, in every state. */
export class Gallery {
  private readonly url: string;
  private listed?: Promise<GalleryScreen[]>;

  constructor(url: string) {
    this.url = url.replace(/\/$/, "");
  }

  screens(): Promise<GalleryScreen[]> {
    this.listed ??= this.fetchScreens();
    return this.listed;
  }

  /** Opens a screen and waits until it is ready for a screenshot. It stops the clock of the page's context. */
  async open(page: Page, name: string, { language }: { language?: string } = {}): Promise<void> {
    const screens = await this.screens();
    const screen = screens.find((one) => one.name === name);
    if (!screen) {
      throw new Error(`The gallery has no "${name}". It has ${screens.map((one) => one.name).join(", ")}`);
    }
    // Countdowns read the date, so they stay at their first value.
    await page.clock.setFixedTime("2030-01-15T09:00:00Z");
    await page.goto(this.url + screen.path + (language ? `?${new URLSearchParams({ language })}` : ""));
    if (screen.group !== "Email") await expect(page.locator("[data-ready]")).toBeAttached();
    // A warning opens only after it has asked the server for the time.
    if (name.endsWith("-warning")) await expect(page.getByRole("alertdialog")).toBeVisible();
    await page.evaluate("document.fonts.ready.then(() => {})");
  }

  private async fetchScreens(): Promise<GalleryScreen[]> {
    const response = await fetch(`${this.url}/dev/gallery/screens`).catch(() => {
      throw noDemo(this.url);
    });
    if (response.ok) return response.json();
    throw new Error(`${response.url} answered ${response.status}: the gallery needs "demo" or "dev"`);
  }
}
