import { setTimeout as pause } from "node:timers/promises";
import type { Step } from "@/e2e/kit/names";
import { paths, steps } from "@/e2e/kit/paths";
import type { Form, Values } from "@/e2e/support/forms";
import type { Reply } from "@/e2e/support/reply";
import { Visitor } from "@/e2e/support/visitor";
import { Walk } from "@/e2e/support/walk";
import { wrongCode } from "@/lib/testing";
import { waitFor } from "@/upgrade/support/wait";
import { Browser, findButton, summarise } from "./browser";
import { resendAfterSeconds } from "./cluster";
import { type Crowd, patienceSeconds } from "./crowd";
import type { Inbox, Kind } from "./inbox";
import { mistyped, type Plan, replayedPassword, rivalPasswords } from "./plans";

/** What a customer's surroundings do. */
export type World = {
  crowd: Crowd;
  inbox: Inbox;
  /** The refusals after which a customer tries again. Any other that their plan lacks is a dead end. */
  reasons: string[];
  chooseOrigin(): string;
  callHelpDesk(): Promise<string>;
  /** With the step's page showing, before anything is posted to it. */
  beforeStep?(step: Step): Promise<void>;
  afterStep?(step: Step): Promise<void>;
};

const passPage = `${paths.questions}?use=pass`;
const linkPatienceSeconds = 30;

/** One customer's way to a new password. After a setback they reload, and never ask for a code twice. */
export class Journey {
  private readonly plan: Plan;
  private readonly world: World;
  private readonly browser: Browser;
  private readonly walk: Walk;
  private code = "";

  constructor(plan: Plan, world: World) {
    const visitor = new Visitor({ origins: world.chooseOrigin, localAddress: plan.address });
    this.plan = plan;
    this.world = world;
    this.browser = new Browser(visitor, world.reasons);
    this.walk = new Walk(visitor, plan.customer, { waitForCode: async () => this.code });
  }

  async run(): Promise<void> {
    const { way, channels } = this.plan;
    if (way === "pause link") await this.getPastPause();
    await this.reach("identity");
    await this.pass("identity");
    if (way !== "skip") await this.passQuestions();

    await this.reach("send");
    await this.pass("send", { channel: channels[0] ?? "" });
    this.code = await this.waitForCode(0);
    if (channels.length > 1) await this.resend();

    await this.reach("reset");
    if (this.plan.givesWrongCode) await this.slip("reset", { code: wrongCode }, "code.wrong");
    if (this.plan.racesCode) await this.raceCode();
    else await this.pass("reset", { password: rivalPasswords[0], confirmPassword: rivalPasswords[0] });
  }

  private async passQuestions(): Promise<void> {
    const { way, givesWrongAnswer, customer } = this.plan;
    await this.reach("questions");
    if (givesWrongAnswer) await this.slip("questions", { "answers.0": mistyped }, "answers.wrong");
    if (way === "help-desk pass") return this.presentPass(await this.persist(this.world.callHelpDesk));
    if (way !== "pass after a wait") return this.pass("questions");

    await this.persist(async () => {
      // The button is gone if an earlier press got through.
      const button = findButton(await this.browser.open(passPage), "request-pass");
      if (button) await this.submit(button);
    });
    await this.presentPass(await this.waitForSecret(customer.email, "pass"));
  }

  private presentPass(pass: string): Promise<void> {
    return this.pass("questions", { pass }, () => this.browser.open(passPage));
  }

  /** Mistypes until step 1 is paused, then asks for the link and confirms it. */
  private async getPastPause(): Promise<void> {
    const { email } = this.plan.customer;
    const findToken = (): string | undefined => this.world.inbox.secrets(email, "pause-link")[0];
    // The link is queued after the reply, so a crash can lose it. The customer then asks again.
    for (let waited = 0; !findToken() && waited < patienceSeconds; waited += linkPatienceSeconds) {
      await this.persist(async () =>
        expectPath(await this.submit(await this.runIntoPause()), "/unpause/sent"),
      );
      await waitFor("the link", findToken, linkPatienceSeconds).catch(() => {});
    }
    if (!findToken()) throw new Error("No link past the pause came");
    // The page's own form is sent again after a setback, as the link shows it only until it is confirmed.
    const form = await this.persist(
      async () => (await this.browser.open(`/unpause?token=${findToken()}`)).form,
    );
    await this.persist(async () => expectPath(await this.submit(form), paths.identity));
  }

  /** Posts plainly, because with JavaScript the button is drawn in the browser. */
  private async runIntoPause(): Promise<Form> {
    const { form } = await this.browser.open(paths.identity);
    const values = { ...(await this.walk.rightValues(form)), lastName: mistyped };
    for (let tries = 0; tries < 20; tries++) {
      const reply = await this.browser.submit(form, values, "plain");
      const button = findButton(reply, "send-link");
      if (button) return button;
      if (reply.error !== "identity.mismatch") throw new Error(`A mismatch led to ${summarise(reply)}`);
    }
    throw new Error("Step 1 never paused");
  }

  private async resend(): Promise<void> {
    await pause(resendAfterSeconds * 1000);
    await this.persist(async () => {
      const { form } = expectPath(await this.browser.open(paths.send), paths.send);
      const isSent = form.defaults.codesSent !== "1";
      const values = { channel: this.plan.channels[1] ?? "" };
      expectPath(await (isSent ? this.browser.open(paths.reset) : this.submit(form, values)), paths.reset);
    });
    const second = await this.waitForCode(1);
    // The first code goes on working, so some customers use that one.
    if (this.plan.transport === "plain") this.code = second;
  }

  private async raceCode(): Promise<void> {
    const { form } = await this.persist(() => this.pageOf("reset"));
    const redeem = async (password: string): Promise<Reply> =>
      expectPath(
        await this.submit(form, { code: this.code, password, confirmPassword: password }),
        paths.done,
      );
    const race = async (): Promise<void> => {
      const results = await Promise.allSettled(rivalPasswords.map(redeem));
      for (const result of results) if (result.status === "rejected") throw result.reason;
    };
    await this.persist(race, "reset");
    await this.persist(() => redeem(replayedPassword));
  }

  private async reach(step: Step): Promise<void> {
    if (!this.world.beforeStep) return;
    await this.persist(() => this.pageOf(step));
    await this.world.beforeStep(step);
  }

  /** Posts the right values, unless a post whose reply was lost has passed the step already. */
  private async pass(step: Step, changes: Values = {}, open = () => this.pageOf(step)): Promise<void> {
    const skips = step === "identity" && this.plan.way === "skip";
    const next = paths[steps[steps.indexOf(step) + (skips ? 2 : 1)] as Step];
    await this.persist(async () => {
      const page = await open();
      if (page.path !== next) expectPath(await this.fillIn(expectPath(page, paths[step]), changes), next);
    }, step);
  }

  /** Gets something wrong, and must be told so. */
  private async slip(step: Step, changes: Values, reason: string): Promise<void> {
    let posts = 0;
    await this.persist(async () => {
      const page = expectPath(await this.pageOf(step), paths[step]);
      // A post whose reply was lost may have cost a try, and the customer needs the rest.
      if (++posts > 2) return;
      const reply = await this.fillIn(page, changes);
      if (reply.error !== reason) throw new Error(`Expected ${reason}, but got ${summarise(reply)}`);
    });
  }

  /** Step 1's address leads to the step that is due, except at the end, where it starts anew. */
  private pageOf(step: Step): Promise<Reply> {
    return this.browser.pageOr(step === "reset" ? paths.reset : paths.identity);
  }

  private async fillIn({ form }: Reply, changes: Values): Promise<Reply> {
    return this.submit(form, { ...(await this.walk.rightValues(form)), ...changes });
  }

  private submit(form: Form, values: Values = {}): Promise<Reply> {
    return this.browser.submit(form, values, this.plan.transport);
  }

  private persist<Result>(act: () => Promise<Result>, passes?: Step): Promise<Result> {
    return this.world.crowd.persist(this.plan, act, async () => passes && this.world.afterStep?.(passes));
  }

  private waitForCode(position: number): Promise<string> {
    const { channels, customer } = this.plan;
    const channel = channels[position];
    const earlier = channels.slice(0, position).filter((other) => other === channel).length;
    return this.waitForSecret(channel === "sms" ? customer.phone : customer.email, "code", earlier);
  }

  private waitForSecret(address: string, kind: Kind, position = 0): Promise<string> {
    return waitFor(`a ${kind}`, () => this.world.inbox.secrets(address, kind)[position], patienceSeconds);
  }
}

function expectPath(reply: Reply, path: string): Reply {
  if (reply.path !== path) throw new Error(`Expected ${path}, but got ${summarise(reply)}`);
  return reply;
}
