import type { Page } from "@playwright/test";
import { unlessBlocked } from "./blocked";
import { type Customer, newPassword } from "./customer";
import type { Demo, Expirable } from "./demo";
import type { Channel, Step } from "./names";
import { AccountPage, DonePage, IdentityPage, QuestionsPage, ResetPage, SendPage, SignInPage } from "./pages";
import { paths, steps } from "./paths";

/** One customer's recovery in one tab: a page object for each step, and the shortcuts between them. */
export class Recovery {
  readonly identity: IdentityPage;
  readonly questions: QuestionsPage;
  readonly send: SendPage;
  readonly reset: ResetPage;
  readonly done: DonePage;
  readonly signIn: SignInPage;
  readonly account: AccountPage;
  private readonly demo: Demo;
  private readonly customer: Customer;

  constructor(page: Page, demo: Demo, customer: Customer) {
    this.identity = new IdentityPage(page, demo, paths.identity);
    this.questions = new QuestionsPage(page, demo, paths.questions);
    this.send = new SendPage(page, demo, paths.send);
    this.reset = new ResetPage(page, demo, paths.reset);
    this.done = new DonePage(page, demo, paths.done);
    this.signIn = new SignInPage(page, demo, "/sign-in");
    this.account = new AccountPage(page, demo, "/account");
    this.demo = demo;
    this.customer = customer;
  }

  /** Passes the steps before `step` as the customer would, with the code sent by email. */
  async startAt(step: Step): Promise<void> {
    await this.identity.open();
    await this.identity.expectShown();
    await this.goOn("identity", step);
  }

  /** From the step that is shown to a later one. A customer without questions must be let past step 2. */
  async goOn(from: Step, to: Step): Promise<void> {
    if (
      from === "identity" &&
      steps.indexOf(to) >= steps.indexOf("send") &&
      this.customer.questions.length === 0
    ) {
      await this.identity.submit(this.customer);
      await this.send.expectShownAfterSkip();
      return this.goOn("send", to);
    }
    const arriveAt: Partial<Record<Step, () => Promise<void>>> = {
      questions: () => this.identity.submit(this.customer),
      send: () => this.questions.submit(this.customer),
      reset: () => this.send.submit(),
      done: async () => this.reset.submit(await this.waitForCode(), newPassword),
    };
    for (const next of steps.slice(steps.indexOf(from) + 1, steps.indexOf(to) + 1)) {
      await arriveAt[next]?.();
      await this[next].expectShown();
    }
  }

  /** `nth` counts the codes sent to this customer by that channel. */
  waitForCode(channel?: Channel, nth?: number): Promise<string> {
    return unlessBlocked(
      this.send.page,
      "a code",
      ({ path, reason }) => Boolean(reason) && path === this.send.path,
      (signal) => this.demo.waitForCode(this.customer, channel, nth, signal),
    );
  }

  /** The pass that is sent by email once the wait is over. */
  async waitForPass(nth?: number): Promise<string> {
    return (await this.demo.waitForMessage(this.customer.email, "pass", nth)).code ?? "";
  }

  /** Opens the link in an email, and presses the button on its page. */
  async confirmLink(kind: "pass-requested" | "pause-link", nth?: number): Promise<void> {
    const { link } = await this.demo.waitForMessage(this.customer.email, kind, nth);
    const confirm = this.identity.action("confirm");
    await this.identity.page.goto(link ?? "");
    await unlessBlocked(
      this.identity.page,
      "a link that works",
      ({ reason }) => Boolean(reason),
      (signal) => confirm.click({ signal }),
    );
    await confirm.waitFor({ state: "detached" });
  }

  pause(): Promise<void> {
    return this.demo.pause(this.customer);
  }

  expire(what: Expirable = "recovery", inSeconds?: number): Promise<void> {
    return this.demo.expire(this.customer, what, inSeconds);
  }

  failDelivery(channel: Channel, failing?: boolean): Promise<void> {
    return this.demo.failDelivery(this.customer, channel, failing);
  }

  /** The same recovery in a second tab, at the step that is due. */
  async openTab(): Promise<Recovery> {
    const tab = new Recovery(await this.identity.page.context().newPage(), this.demo, this.customer);
    await tab.identity.open();
    return tab;
  }
}
