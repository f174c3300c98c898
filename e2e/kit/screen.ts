import { expect, type Locator, type Page } from "@playwright/test";

/** What every page object has. */
export class Screen {
  readonly page: Page;
  readonly path: string;

  constructor(page: Page, path: string) {
    this.page = page;
    this.path = path;
  }

  get heading(): Locator {
    return this.page.getByRole("heading", { level: 1 });
  }

  get errorSummary(): Locator {
    return this.page.locator("[data-error]");
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async open(): Promise<void> {
    await this.page.goto(this.path);
  }

  async expectShown(): Promise<void> {
    await expect(this.page).toHaveURL(({ pathname }) => pathname === this.path);
    await expect(this.heading).toBeVisible();
  }

  /** `reason` is stable across wordings and languages, such as "code.wrong". */
  async expectError(reason: string): Promise<void> {
    await expect(this.errorSummary).toHaveAttribute("data-error", reason);
    await this.expectShown();
  }

  async startOver(): Promise<void> {
    await this.button("Start over").click();
  }
}
