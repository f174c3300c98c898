import type { Locator } from "@playwright/test";
import type { Channel } from "../../lib/delivery/message";
import { type Customer, identityOf } from "./customer";
import { Screen } from "./screen";

const identityLabels: Record<string, string> = {
  username: "Username",
  email: "Email address",
  lastName: "Last name",
  "dateOfBirth.day": "Day",
  "dateOfBirth.month": "Month",
  "dateOfBirth.year": "Year",
  accountNumber: "Account number",
  customerNumber: "Customer number",
  ssn: "Social Security number",
  postalCode: "ZIP or postal code",
  streetNumber: "Street number",
};

export class IdentityPage extends Screen {
  /** Fills in whichever details the company asks for. */
  async fill(customer: Customer): Promise<void> {
    const values = identityOf(customer);
    await this.button("Continue").waitFor();
    for (const [name, label] of Object.entries(identityLabels)) {
      if (await this.field(label).count()) await this.field(label).fill(values[name] ?? "");
    }
  }

  async submit(customer: Customer): Promise<void> {
    await this.fill(customer);
    await this.button("Continue").click();
  }
}

export class QuestionsPage extends Screen {
  async fill({ questions }: Pick<Customer, "questions">): Promise<void> {
    for (const { question, answer } of questions) await this.field(question).fill(answer);
  }

  async submit(customer: Pick<Customer, "questions">): Promise<void> {
    await this.fill(customer);
    await this.button("Continue").click();
  }

  async submitPass(pass: string): Promise<void> {
    await this.field("Pass").fill(pass);
    await this.button("Continue").click();
  }
}

export class SendPage extends Screen {
  choice(channel: Channel): Locator {
    return this.page.getByRole("radio", { name: channel === "email" ? /^Email/ : /^Text message/ });
  }

  async submit(channel: Channel = "email"): Promise<void> {
    await this.choice(channel).check();
    await this.button("Send code").click();
  }
}

export class ResetPage extends Screen {
  async fill(code: string, password: string, confirmation: string = password): Promise<void> {
    await this.field("Security code").fill(code);
    await this.field("New password").fill(password);
    await this.field("Confirm new password").fill(confirmation);
  }

  async submit(code: string, password: string, confirmation?: string): Promise<void> {
    await this.fill(code, password, confirmation);
    await this.button("Reset password").click();
  }

  async askForNewCode(): Promise<void> {
    await this.page.getByRole("link", { name: "Get a new code", exact: true }).click();
  }
}

export class SignInPage extends Screen {
  async submit(username: string, password: string): Promise<void> {
    await this.field("Username").fill(username);
    await this.field("Password").fill(password);
    await this.button("Sign in").click();
  }
}

export class AccountPage extends Screen {
  async signOut(): Promise<void> {
    await this.button("Sign out").click();
  }
}
