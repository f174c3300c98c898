import { expect, type Locator, type Page } from "@playwright/test";
import type { Demo } from "./demo";
import type { Language } from "./names";
import { unlessRefused, watchRequests } from "./refusal";
import { type MessageKey, type Reason, requireReason, say, type Values, type Wording } from "./wording";

const languagesShown = new WeakMap<Page, Promise<string | null>>();

/** Read once a page, because each look is a step in the trace. */
function languageOf(page: Page): Promise<string | null> {
  const known = languagesShown.get(page);
  if (known) return known;
  const language = page.locator("html").getAttribute("lang");
  languagesShown.set(page, language);
  page.once("framenavigated", () => languagesShown.delete(page));
  return language;
}

/** What every page object has. A `key` names a message, so that a flow holds in any wording and language. */
export class Screen {
  readonly page: Page;
  /** As the browser shows it: after the path of the demo's URL, if that has one. */
  readonly path: string;
  private readonly demo: Demo;

  constructor(page: Page, demo: Demo, path: string) {
    this.page = page;
    this.demo = demo;
    this.path = new URL(demo.url).pathname.replace(/\/$/, "") + path;
    watchRequests(page);
  }

  get heading(): Locator {
    return this.page.getByRole("heading", { level: 1 });
  }

  get errorSummary(): Locator {
    // Under `dev`, Next has an element of its own with this attribute.
    return this.page.locator("main [data-error]");
  }

  /** In the language of the page that is shown. */
  async wording(): Promise<Wording> {
    return this.demo.wording((await languageOf(this.page)) ?? "en");
  }

  async say(key: MessageKey, values?: Values): Promise<string> {
    return say(await this.wording(), key, values);
  }

  async field(key: MessageKey, values?: Values): Promise<Locator> {
    return this.page.getByLabel(await this.say(key, values), { exact: true });
  }

  async button(key: MessageKey, values?: Values): Promise<Locator> {
    return this.page.getByRole("button", { name: await this.say(key, values), exact: true });
  }

  async link(key: MessageKey): Promise<Locator> {
    return this.page.getByRole("link", { name: await this.say(key), exact: true });
  }

  /** A button or link that is not a form's main submit, by its `data-action`. */
  action(name: string): Locator {
    return this.page.locator(`[data-action="${name}"]`);
  }

  async enter(key: MessageKey, text: string): Promise<void> {
    const field = await this.field(key);
    await this.whenReached(`the field "${key}"`, field, (signal) => field.fill(text, { signal }));
  }

  async press(key: MessageKey): Promise<void> {
    const button = await this.button(key);
    await this.whenReached(`the button "${key}"`, button, (signal) => button.click({ signal }));
  }

  async follow(key: MessageKey): Promise<void> {
    const link = await this.link(key);
    await this.whenReached(`the link "${key}"`, link, (signal) => link.click({ signal }));
  }

  async open(): Promise<void> {
    await this.page.goto(this.path);
  }

  async expectShown(): Promise<void> {
    await unlessRefused(
      this.page,
      this.path,
      ({ path }) => path !== this.path,
      (signal) => expect(this.page).toHaveURL(({ pathname }) => pathname === this.path, { signal }),
    );
    await expect(this.heading).toBeVisible();
  }

  /** `reason` is stable across wordings and languages, such as "code.wrong". */
  async expectError(reason: Reason): Promise<void> {
    await requireReason(reason, () => this.wording());
    await unlessRefused(
      this.page,
      `the reason "${reason}"`,
      (shown) => shown.reason !== reason,
      (signal) => expect(this.errorSummary).toHaveAttribute("data-error", reason, { signal }),
    );
    await this.expectShown();
    watchRequests(this.page).isExpected = true;
  }

  async startOver(): Promise<void> {
    await this.press("progress.startOver");
  }

  async switchLanguage(language: Language): Promise<void> {
    const { languageNames } = await this.wording();
    const masthead = this.page.getByRole("banner");
    await masthead.getByRole("group").click();
    await masthead.getByRole("link", { name: languageNames[language] ?? language, exact: true }).click();
    await expect(this.page.locator("html")).toHaveAttribute("lang", language);
  }

  /** Acts on something of this page, unless another page's refusal means that it will not come. */
  protected whenReached(
    wanted: string,
    target: Locator,
    act: (signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    return unlessRefused(
      this.page,
      wanted,
      async ({ path }) => path !== this.path && (await target.count()) === 0,
      act,
    );
  }
}
