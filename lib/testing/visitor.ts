import { signIn } from "@/lib/flows/account/sign-in";
import type { Context, Services } from "@/lib/flows/context";
import { submitStep } from "@/lib/flows/recovery/guard";
import { proveIdentity } from "@/lib/flows/recovery/identity";
import { presentPass } from "@/lib/flows/recovery/pass";
import { requestPass } from "@/lib/flows/recovery/pass-request";
import { answerQuestions, findChallenge } from "@/lib/flows/recovery/questions";
import { resetPassword } from "@/lib/flows/recovery/reset";
import { sendCode } from "@/lib/flows/recovery/send";
import { type Recovery, type RecoveryState, readState, readVerifiedState } from "@/lib/flows/recovery/state";
import type { Outcome, Problem, Reason } from "@/lib/rules/outcome";
import { type Step, steps } from "@/lib/rules/steps";
import { addCustomer, identityFormOf, newPassword, rightAnswers, type SampleCustomer } from "./customers";
import { readAudit, readQueued } from "./records";

/** "ok", the first reason for a refusal, or "turnedAway" when the guard kept the step from running. */
export type Reply = "ok" | "turnedAway" | Reason;

/** No code is ever this one: U is not in the alphabet. */
export const wrongCode = "UUUU-UUUU";

let addressesUsed = 0;

function nextAddress(): string {
  return `2001:db8:${(++addressesUsed).toString(16)}::1`;
}

/** A browser at an address of its own. It submits as the pages' actions do, and by default types what is right. */
export class Visitor {
  readonly context: Context;
  readonly customer: SampleCustomer;
  token?: string;
  sessionToken?: string;
  /** The cookie of a confirmed link past a pause. */
  device?: string;
  /** Set it to post a form that was drawn for another recovery than the current one. */
  formRecoveryId?: string;
  /** Those of the latest reply. */
  problems: Problem[] = [];

  constructor(services: Services, customer: SampleCustomer, address: string = nextAddress()) {
    this.context = { ...services, address, language: "en" };
    this.customer = customer;
  }

  async identify(changes: Record<string, string> = {}): Promise<Reply> {
    const typed = { ...identityFormOf(this.customer, this.context.config.identity.custom), ...changes };
    const outcome = await proveIdentity(this.context, typed, {
      previousToken: this.token,
      device: this.device,
    });
    if (outcome.ok) this.token = outcome.token;
    return this.reply(outcome);
  }

  async questions(): Promise<string[]> {
    return findChallenge(this.context, await this.recovery()).questions;
  }

  answer(answers: string[] = rightAnswers): Promise<Reply> {
    return this.submit("questions", async (recovery) =>
      answerQuestions(this.context, recovery, findChallenge(this.context, recovery).enrolment, answers),
    );
  }

  present(pass: string): Promise<Reply> {
    return this.submit("questions", (recovery) => presentPass(this.context, recovery, pass));
  }

  askForPass(): Promise<Reply> {
    return this.submit("questions", (recovery) => requestPass(this.context, recovery));
  }

  send(channel = "email"): Promise<Reply> {
    return this.submit("send", (recovery) => sendCode(this.context, recovery, { channel }));
  }

  reset(typed: { code?: string; password?: string; confirmPassword?: string } = {}): Promise<Reply> {
    const { password = newPassword, confirmPassword = password } = typed;
    return this.submit("reset", async (recovery) =>
      resetPassword(this.context, recovery, {
        code: typed.code ?? (await this.code()),
        password,
        confirmPassword,
      }),
    );
  }

  async signIn(password: string, username: string = this.customer.username): Promise<Reply> {
    const outcome = await signIn(this.context, { username, password });
    if (outcome.ok) this.sessionToken = outcome.token;
    return this.reply(outcome);
  }

  /** Starts a recovery and passes every step before this one. */
  async walkTo(step: Step): Promise<this> {
    const moves = [() => this.identify(), () => this.answer(), () => this.send(), () => this.reset()];
    for (const move of moves.slice(0, steps.indexOf(step))) {
      const reply = await move();
      if (reply !== "ok") throw new Error(`Stopped on the way to ${step}: ${reply}`);
    }
    return this;
  }

  state(): Promise<RecoveryState> {
    return readVerifiedState(this.context, this.token);
  }

  async recovery(): Promise<Recovery> {
    const { recovery } = await this.state();
    if (!recovery) throw new Error("This visitor has no live recovery");
    return recovery;
  }

  /** The latest code of this visitor's recovery, as its message shows it. */
  async code(): Promise<string> {
    const { id, accountId } = await this.recovery();
    const code = (await readQueued(this.context, accountId, id)).at(-1)?.code;
    if (!code) throw new Error("No code was sent");
    return code;
  }

  audit(): Promise<string[]> {
    return readAudit(this.context, this.context.address);
  }

  private async submit(step: Step, act: (recovery: Recovery) => Promise<Outcome>): Promise<Reply> {
    const formRecoveryId = this.formRecoveryId ?? (await readState(this.context, this.token)).recovery?.id;
    const outcome = await submitStep(this.context, { step, token: this.token, formRecoveryId }, act);
    return "dueStep" in outcome ? "turnedAway" : this.reply(outcome);
  }

  private reply(outcome: Outcome): Reply {
    this.problems = outcome.ok ? [] : outcome.problems;
    return outcome.ok ? "ok" : (outcome.problems[0]?.reason ?? "input.invalid");
  }
}

/** A visitor at that step, for a fresh customer unless one is given. */
export async function visitorAt(services: Services, step: Step, customer?: SampleCustomer): Promise<Visitor> {
  return new Visitor(services, customer ?? (await addCustomer(services))).walkTo(step);
}
