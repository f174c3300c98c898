import type { Browser, ElementHandle, Page } from "puppeteer-core";
import { expect, vi } from "vitest";
import { ownAddressHeader } from "@/e2e/kit/customer";
import type { Demo } from "@/e2e/kit/demo";
import { type MessageKey, type Reason, say, type Values, type Wording } from "@/e2e/kit/wording";

/**
 * A customer's tab in Firefox, with cookies of its own. Like the kit, it finds things by their accessible names.
 * Puppeteer's waits run inside the page, and never end where JavaScript is off. So these poll from outside.
 */
export class FirefoxTab implements AsyncDisposable {
  readonly page: Page;
  /** From the console, uncaught, blocked by the content security policy, or a request that was refused. */
  readonly errors: string[] = [];
  private readonly url: string;
  private readonly wording: Wording;

  static async open(browser: Browser, demo: Demo): Promise<FirefoxTab> {
    const page = await (await browser.createBrowserContext()).newPage();
    await page.setExtraHTTPHeaders(ownAddressHeader());
    return new FirefoxTab(page, demo.url, await demo.wording("en"));
  }

  private constructor(page: Page, url: string, wording: Wording) {
    this.page = page;
    this.url = url;
    this.wording = wording;
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    page.on("pageerror", (fault) => this.errors.push(String(fault)));
    page.on("response", (reply) => {
      if (reply.status() >= 400) this.errors.push(`${reply.url()} answered ${reply.status()}`);
    });
  }

  say(key: MessageKey, values?: Values): string {
    return say(this.wording, key, values);
  }

  async goTo(path: string): Promise<void> {
    await this.page.goto(this.url + path);
  }

  find(selector: string): Promise<ElementHandle> {
    return this.waitFor(selector, () => this.page.$(selector));
  }

  /** Not by role, because a password input has none. */
  field(label: string): Promise<ElementHandle> {
    return this.waitFor(`input named "${label}"`, async () => {
      for (const named of await this.page.$$(`aria/${label}`))
        if (await named.evaluate((element) => element.matches("input"))) return named;
      return null;
    });
  }

  /** Types key by key, over what is there. */
  async enter(label: string, text: string): Promise<void> {
    await (await this.field(label)).evaluate((input) => {
      (input as HTMLInputElement).focus();
      (input as HTMLInputElement).select();
    });
    await this.page.keyboard.type(text);
  }

  async click(selector: string): Promise<void> {
    const target = await this.find(selector);
    await target.scrollIntoView();
    const { x, y } = await target.clickablePoint();
    await this.page.mouse.click(x, y);
  }

  press(key: MessageKey, values?: Values): Promise<void> {
    return this.click(`aria/${this.say(key, values)}[role="button"]`);
  }

  /** Waits until that page has loaded, with the refusal if there is a `reason`, and otherwise with none. */
  async expectShown(path: string, reason?: Reason): Promise<void> {
    const read = (): object => ({
      path: location.pathname,
      state: document.readyState,
      reason: document.querySelector<HTMLElement>("main [data-error]")?.dataset.error,
    });
    await expect.poll(() => this.page.evaluate(read)).toEqual({ path, state: "complete", reason });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.page.browserContext().close();
  }

  private async waitFor(wanted: string, look: () => Promise<ElementHandle | null>): Promise<ElementHandle> {
    try {
      // A page that is navigating cannot be read.
      return await vi.waitUntil(() => look().catch(() => null), { timeout: 30_000 });
    } catch (cause) {
      const shown = await this.page.evaluate("document.body.innerText");
      throw new Error(`${this.page.url()} has no ${wanted}:\n${shown}`, { cause });
    }
  }
}
