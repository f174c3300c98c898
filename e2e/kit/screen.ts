import { expect, type Locator, type Page } from "@playwright/test";
import { type Blocks, type Shown, unlessBlocked, watchRequests } from "./blocked";
import type { Demo } from "./demo";
import type { Language } from "./names";
import { type MessageKey, type Reason, requireReason, say, type Values, type Wording } from "./wording";

type Act = (signal: AbortSignal) => Promise<void>;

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
    await this.whenAsked(`the field "${key}"`, field, (signal) => field.fill(text, { signal }));
  }

  async press(key: MessageKey): Promise<void> {
    const button = await this.button(key);
    await this.whenReached(`the button "${key}"`, button, (signal) => button.click({ signal }));
    // A form that the browser itself refuses sends no request.
    watchRequests(this.page).isExpected = false;
  }

  async follow(key: MessageKey): Promise<void> {
    const link = await this.link(key);
    await this.whenReached(`the link "${key}"`, link, (signal) => link.click({ signal }));
  }

  async open(): Promise<void> {
    await this.page.goto(this.path);
  }

  async expectShown(): Promise<void> {
    await unlessBlocked(
      this.page,
      this.path,
      (shown) => this.isRefusedElsewhere(shown),
      (signal) => expect(this.page).toHaveURL(({ pathname }) => pathname === this.path, { signal }),
    );
    await expect(this.heading).toBeVisible();
  }

  /** `reason` is stable across wordings and languages, such as "code.wrong". */
  async expectError(reason: Reason): Promise<void> {
    await requireReason(reason, () => this.wording());
    await unlessBlocked(
      this.page,
      `the reason "${reason}"`,
      (shown) => Boolean(shown.reason) && shown.reason !== reason,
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
  protected whenReached(wanted: string, target: Locator, act: Act): Promise<void> {
    const blocks: Blocks = async (shown) => this.isRefusedElsewhere(shown) && (await target.count()) === 0;
    return unlessBlocked(this.page, wanted, blocks, act);
  }

  /** The same for a part of a form. That comes with its page, so the wait also ends if this page lacks it. */
  protected whenAsked(wanted: string, input: Locator, act: Act): Promise<void> {
    const blocks: Blocks = async ({ path, reason }) =>
      (Boolean(reason) || this.isAtOrPast(path)) && (await input.count()) === 0;
    return unlessBlocked(this.page, wanted, blocks, act);
  }

  /** Whether the browser, at `path`, has come as far as this page. */
  protected isAtOrPast(path: string): boolean {
    return path === this.path;
  }

  /** Waits for what a submit leads to, unless the submit is refused. */
  protected unlessRefused(wanted: string, wait: Act): Promise<void> {
    return unlessBlocked(this.page, wanted, ({ reason }) => Boolean(reason), wait);
  }

  private isRefusedElsewhere({ path, reason }: Shown): boolean {
    return Boolean(reason) && path !== this.path;
  }
}
