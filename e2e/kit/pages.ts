import { expect, type Locator } from "@playwright/test";
import { type Blocks, unlessBlocked } from "./blocked";
import { type Customer, identityOf, type WithCustomFields } from "./customer";
import type { Channel } from "./names";
import { paths } from "./paths";
import { Screen } from "./screen";

export class IdentityPage extends Screen {
  /** Fills in whichever details the company asks for. */
  async fill(customer: WithCustomFields<Customer>): Promise<void> {
    const { fields, messages } = await this.wording();
    const typed = identityOf(customer);
    for (const field of fields) {
      if (!(`fields.${field}.day` in messages)) {
        await this.enter(`fields.${field}.label`, typed[field] ?? "");
        continue;
      }
      const date = this.page.getByRole("group", {
        name: await this.say(`fields.${field}.label`),
        exact: true,
      });
      for (const part of ["day", "month", "year"]) {
        const key = `fields.${field}.${part}`;
        const input = date.locator(await this.field(key));
        const text = typed[`${field}.${part}`] ?? "";
        await this.whenAsked(`the field "${key}"`, input, (signal) => input.fill(text, { signal }));
      }
    }
  }

  async submit(customer: WithCustomFields<Customer>): Promise<void> {
    await this.fill(customer);
    await this.press("form.continue");
  }

  /** Once step 1 has said that it is paused. */
  async askForLink(): Promise<void> {
    const button = this.action("send-link");
    await this.whenAsked("the offer of a link", button, (signal) => button.click({ signal }));
    await this.unlessRefused("a link to be sent", (signal) =>
      expect(this.page).toHaveURL(/\/unpause\/sent$/, { signal }),
    );
  }
}

export class QuestionsPage extends Screen {
  /** `question` is the text as it was enrolled. The page may show a translation. */
  async answerTo(question: string): Promise<Locator> {
    return this.page.getByLabel((await this.wording()).questions[question] ?? question, { exact: true });
  }

  async fill({ questions }: Pick<Customer, "questions">): Promise<void> {
    for (const { question, answer } of questions) {
      const field = await this.answerTo(question);
      await this.whenAsked(`the question "${question}"`, field, (signal) => field.fill(answer, { signal }));
    }
  }

  async submit(customer: Pick<Customer, "questions">): Promise<void> {
    await this.fill(customer);
    await this.press("form.continue");
  }

  /** Starts the wait for a pass. */
  async askForPass(): Promise<void> {
    await this.openPassForm();
    const button = this.action("request-pass");
    await this.whenAsked("the offer of a pass", button, (signal) => button.click({ signal }));
    const notice = this.page.locator("[data-pass-wait]");
    await this.unlessRefused("the wait for a pass", (signal) => expect(notice).toBeVisible({ signal }));
  }

  /** From the questions. A customer who has none is there already. */
  async openPassForm(): Promise<void> {
    await this.expectShown();
    const link = await this.link("questions.forgotten");
    if (await link.isVisible()) await link.click();
    const field = await this.field("pass.label");
    await this.whenAsked("the field for a pass", field, (signal) => field.waitFor({ signal }));
  }

  async submitPass(pass: string): Promise<void> {
    await this.enter("pass.label", pass);
    await this.press("form.continue");
  }

  /** A site may let a customer who has no questions skip this step. */
  protected override isAtOrPast(path: string): boolean {
    return path === this.path || path.endsWith(paths.send);
  }
}

export class SendPage extends Screen {
  /** After step 1, for a customer who has no questions. */
  expectShownAfterSkip(): Promise<void> {
    return unlessBlocked(
      this.page,
      "step 2 to be skipped",
      ({ path }) => path !== this.path,
      (signal) => expect(this.page).toHaveURL(({ pathname }) => pathname === this.path, { signal }),
    );
  }

  /** A choice's name is its label, and then the masked address. */
  async choice(channel: Channel): Promise<Locator> {
    const label = (await this.say(`send.${channel}`)).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    return this.page.getByRole("radio", { name: new RegExp(`^${label} \\S?•`) });
  }

  async submit(channel: Channel = "email"): Promise<void> {
    const choice = await this.choice(channel);
    await this.whenAsked(`the choice "${channel}"`, choice, (signal) => choice.check({ signal }));
    await this.press("send.submit");
  }
}

export class ResetPage extends Screen {
  async fill(code: string, password: string, confirmation: string = password): Promise<void> {
    await this.enter("reset.code", code);
    await this.enter("newPassword.label", password);
    await this.enter("newPassword.confirm", confirmation);
  }

  async submit(code: string, password: string, confirmation?: string): Promise<void> {
    await this.fill(code, password, confirmation);
    await this.press("reset.submit");
  }

  async askForNewCode(): Promise<void> {
    await this.follow("reset.resend");
  }
}

export class DonePage extends Screen {
  /** Takes the offer that follows a reset without answers, and saves these questions. */
  async setQuestions({ questions }: Pick<Customer, "questions">): Promise<void> {
    await this.expectShown();
    const offer = this.action("set-questions");
    await this.whenAsked("the offer to set questions", offer, (signal) => offer.click({ signal }));
    for (const [position, { question, answer }] of questions.entries()) {
      const choice = await this.field("enrol.question", { number: position + 1 });
      const option = choice.locator(`option[value=${JSON.stringify(question)}]`);
      const blocks: Blocks = async () => (await option.count()) === 0;
      await unlessBlocked(this.page, `the question "${question}"`, blocks, (signal) =>
        choice.selectOption(question, { signal }),
      );
      await (await this.field("enrol.answer", { number: position + 1 })).fill(answer);
    }
    await this.press("enrol.submit");
    await this.unlessRefused("the questions to be saved", (signal) =>
      expect(this.page).toHaveURL(/\/enrol\/done$/, { signal }),
    );
  }
}

export class SignInPage extends Screen {
  async submit(username: string, password: string): Promise<void> {
    // The password first: other pages have a username too, so this waits for the right page.
    await this.enter("signIn.password", password);
    await this.enter("fields.username.label", username);
    await this.press("signIn.submit");
  }
}

export class AccountPage extends Screen {
  async signOut(): Promise<void> {
    await this.press("account.signOut");
  }
}
