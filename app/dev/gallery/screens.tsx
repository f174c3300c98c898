import type { ComponentProps, ReactNode } from "react";
import { ChangePasswordForm } from "@/components/forms/change-password";
import { EnrolForm } from "@/components/forms/enrol";
import { EnrolOffer } from "@/components/forms/enrol-offer";
import { IdentityForm } from "@/components/forms/identity";
import { PassForm } from "@/components/forms/pass";
import { QuestionsForm } from "@/components/forms/questions";
import { ResetForm } from "@/components/forms/reset";
import { SendForm } from "@/components/forms/send";
import { SignInForm } from "@/components/forms/sign-in";
import { Card } from "@/components/layout/card";
import { StepLayout } from "@/components/layout/step-layout";
import { AccountScreen } from "@/components/screens/account";
import { ConfirmScreen } from "@/components/screens/confirm";
import { DoneScreen } from "@/components/screens/done";
import { ProblemScreen } from "@/components/screens/problem";
import { ResultScreen } from "@/components/screens/result";
import { SignInElsewhere } from "@/components/screens/sign-in-elsewhere";
import type { FormSetup } from "@/components/ui/form";
import { offeredQuestions } from "@/lib/base/catalogue";
import type { Context } from "@/lib/flows/context";
import { noTriesLeft } from "@/lib/flows/recovery/reset";
import { identityInputs } from "@/lib/rules/forms/inputs";
import { dateOrderIn } from "@/lib/rules/identity/date-order";
import { identityFields, isDateField } from "@/lib/rules/identity/fields";
import type { Problem, Reason } from "@/lib/rules/outcome";
import { pausedFor } from "@/lib/rules/outcome";
import { type PageProblem, pageProblems } from "@/lib/rules/page-problems";
import type { PassWait } from "@/lib/rules/pass-wait";
import type { Step } from "@/lib/rules/steps";
import { showProblems } from "@/lib/web/actions";
import { doNothing, keepForm } from "./actions";
import { deskScreens } from "./desk-screens";

const username = "aruiz";
const typed = {
  username,
  lastName: "Ruiz",
  "dateOfBirth.day": "27",
  "dateOfBirth.month": "3",
  "dateOfBirth.year": "1984",
  accountNumber: "00482913",
  code: "7K2M-9XQ4",
};
const rowAndHelp: Partial<Context["config"]["identity"]> = {
  fields: ["username", "accountNumber", "postalCode", "streetNumber"],
  rows: [["postalCode", "streetNumber"]],
  help: { accountNumber: { text: "It is at the top right of your statement, under your name." } },
};
const choices = [
  { channel: "email", masked: "a•••@example.com" },
  { channel: "sms", masked: "••• ••• 0143" },
] satisfies ComponentProps<typeof SendForm>["choices"];
const delivery = { sentTo: "a•••@example.com", otherChannel: "sms" } as const;

/** Every screen in every state, by group and then by state. To add a state, add a line. */
export function screensOf(context: Context): Record<string, Record<string, ReactNode>> {
  const { identity, password: rules, code, brand } = context.config;
  const catalogue = offeredQuestions(context, context.language);
  const order = dateOrderIn(context.language) ?? "dmy";
  const values = { minLength: rules.minLength, number: 2, triesLeft: 4, order };

  const blank: FormSetup = { action: keepForm };
  const showing = (problems: Problem[], kept = {}): FormSetup => ({
    ...blank,
    state: showProblems(context, problems, kept),
  });
  const problem = (reason: Reason, field?: string): Problem => ({ reason, field, values });
  const refused = (reason: Reason, field?: string): FormSetup => showing([problem(reason, field)], typed);
  const allMissing = Object.entries(identityInputs(identity, order)).map(([field, { missing }]) =>
    problem(missing, field),
  );

  function atStep(step: Step, screen: ReactNode, timeLeft = { seconds: 900, canExtend: true }): ReactNode {
    const isRunning = step !== "identity" && step !== "done";
    return (
      <StepLayout step={step} recovery={isRunning ? { id: "", timeLeft, startOver: doNothing } : undefined}>
        {screen}
      </StepLayout>
    );
  }
  const step1 = (form: FormSetup, asked?: Partial<typeof identity>, hasOwnTries = false): ReactNode =>
    atStep(
      "identity",
      <IdentityForm
        {...{ form, hasOwnTries }}
        identity={{ ...identity, ...asked }}
        sendPauseLink={doNothing}
      />,
    );
  function impossibleDate(): ReactNode {
    const asked = identity.fields.find((name) => isDateField(name, identity.custom));
    const date = asked ?? "dateOfBirth";
    const fields = asked ? identity.fields : [...identity.fields, date];
    return step1(refused(`${date}.invalid` as Reason, `${date}.day`), { fields });
  }
  const questions = (form: FormSetup): ReactNode => (
    <QuestionsForm form={form} questions={catalogue.slice(0, 2).map(({ label }) => label)} />
  );
  const pass = (form: FormSetup, hasQuestions = true, wait?: PassWait): ReactNode =>
    atStep(
      "questions",
      <PassForm
        form={form}
        hasQuestions={hasQuestions}
        wait={wait}
        askForPass={doNothing}
        phone={brand.support.phone}
      />,
    );
  const step3 = (form: FormSetup, changes?: Partial<ComponentProps<typeof SendForm>>): ReactNode =>
    atStep(
      "send",
      <SendForm form={form} choices={choices} minutes={10} resendWait={0} hasCode={false} {...changes} />,
    );
  const step4 = (form: FormSetup, changes?: Partial<ComponentProps<typeof ResetForm>>): ReactNode =>
    atStep(
      "reset",
      <ResetForm
        {...{ form, username, delivery, rules }}
        codeLength={code.length}
        resendWait={0}
        isBySms={false}
        {...changes}
      />,
    );
  const enrol = (form: FormSetup, asksPassword = true): ReactNode => (
    <EnrolForm {...{ form, username, catalogue, asksPassword }} count={2} />
  );
  const account = (hasQuestions: boolean, saved?: "password"): ReactNode => (
    <AccountScreen {...{ username, hasQuestions, saved }} signOut={doNothing} />
  );

  return {
    "Step 1": {
      empty: step1(blank),
      "all nine fields": step1(blank, { fields: [...identityFields], rows: [] }),
      "row and help": step1(blank, rowAndHelp),
      "row with an error": step1(refused("streetNumber.missing", "streetNumber"), rowAndHelp),
      "optional field": step1(blank, { optional: identity.fields.slice(1, 2) }),
      pending: step1({ ...showing([], typed), looksPending: true }),
      "nothing typed": step1(showing(allMissing)),
      "impossible date": impossibleDate(),
      mismatch: step1(refused("identity.mismatch")),
      paused: step1(showing([pausedFor(900)], typed)),
      "paused in a flood": step1(showing([pausedFor(900)])),
      "own tries": step1(blank, {}, true),
      expired: step1(showing([problem("recovery.expired")])),
      ended: step1(showing([problem("recovery.ended")])),
      "connection lost": step1(refused("service.unavailable")),
    },
    "Step 2": {
      empty: atStep("questions", questions(blank)),
      "answer missing": atStep("questions", questions(refused("answers.missing", "answers.1"))),
      wrong: atStep("questions", questions(refused("answers.wrong"))),
      paused: atStep("questions", questions(showing([pausedFor(3600)]))),
      busy: atStep("questions", questions(refused("service.busy"))),
      "idle warning": atStep("questions", questions(blank), { seconds: 120, canExtend: true }),
      "last warning": atStep("questions", questions(blank), { seconds: 120, canExtend: false }),
      pass: pass(blank),
      "no questions": pass(blank, false),
      "wrong pass": pass(refused("pass.wrong", "pass")),
      "wait offered": pass(blank, true, { state: "offered", hours: 24 }),
      "wait running": pass(blank, true, { state: "waiting", hours: 19 }),
      "wait among decoys": pass(blank, true, { state: "asked", hours: 24 }),
      "wait over": pass(blank, true, { state: "sent" }),
      "wait undelivered": pass(blank, true, { state: "undelivered" }),
      "wait paused": pass(blank, true, { state: "paused", seconds: 36_000 }),
    },
    "Step 3": {
      "two channels": step3(blank),
      "one channel": step3(blank, { choices: choices.slice(0, 1) }),
      "questions skipped": (
        <StepLayout step="send" skipsQuestions>
          <SendForm form={blank} choices={choices} minutes={10} resendWait={0} hasCode={false} />
        </StepLayout>
      ),
      "no channel": step3(blank, { choices: [] }),
      resend: step3(blank, { hasCode: true, resendWait: 30 }),
      "too soon": step3(showing([pausedFor(20)]), { hasCode: true }),
      "channel refused": step3(refused("channel.unavailable", "channel")),
    },
    "Step 4": {
      empty: step4(blank, { resendWait: 30 }),
      "with composition rules": step4(showing([], { ...typed, password: "walnut harbour violin" }), {
        rules: { ...rules, require: ["lowercase", "uppercase", "digit", "symbol"] },
      }),
      "code delayed": step4(blank, { delivery: { ...delivery, trouble: "late" } }),
      "code undelivered": step4(blank, { delivery: { sentTo: delivery.sentTo, trouble: "failed" } }),
      "wrong code": step4(refused("code.wrong", "code")),
      "expired code": step4(refused("code.expired", "code")),
      "no tries left": step4(showing([noTriesLeft])),
      "weak password": step4(
        showing(
          [problem("password.tooShort", "password"), problem("password.mismatch", "confirmPassword")],
          typed,
        ),
      ),
      "not stored": step4(refused("password.notStored")),
      done: atStep("done", <DoneScreen topic="done" />),
      "done without questions": (
        <StepLayout step="done" skipsQuestions>
          <DoneScreen topic="done" />
          <EnrolOffer action={doNothing} recoveryId="" />
        </StepLayout>
      ),
    },
    Links: {
      "pause link sent": <ResultScreen topic="pauseLink.sent" />,
      "pause link refused": <ResultScreen topic="pauseLink.refused" />,
      "pause over": <ResultScreen topic="pauseLink.over" />,
      "confirm pause link": <ConfirmScreen topic="pauseLink.confirm" action={doNothing} />,
      "pause link invalid": <ResultScreen topic="pauseLink.invalid" />,
      "cancel pass": <ConfirmScreen topic="cancelPass.confirm" action={doNothing} />,
      "pass cancelled": <ResultScreen topic="cancelPass.done" />,
      "nothing to cancel": <ResultScreen topic="cancelPass.invalid" />,
    },
    Account: {
      ...inCards({
        "sign in": <SignInForm form={blank} />,
        "signed out": <SignInForm form={blank} notice="signedOut" />,
        "sign in refused": <SignInForm form={refused("signIn.wrong")} />,
        "no questions": account(false),
        saved: account(true, "password"),
        "change password": <ChangePasswordForm {...{ username, rules }} form={blank} />,
        "change refused": (
          <ChangePasswordForm
            {...{ username, rules }}
            form={refused("currentPassword.wrong", "currentPassword")}
          />
        ),
        enrol: enrol(blank),
        "enrol refused": enrol(refused("questions.repeated", "questions.1")),
        "enrol by link": enrol(blank, false),
        enrolled: <DoneScreen topic="enrolled" />,
      }),
      "sign in elsewhere": <SignInElsewhere />,
    },
    Desk: deskScreens,
    Problems: Object.fromEntries(
      (Object.keys(pageProblems) as PageProblem[]).map((kind) => [
        kind,
        <ProblemScreen key={kind} problem={kind} />,
      ]),
    ),
  };
}

function inCards(screens: Record<string, ReactNode>): Record<string, ReactNode> {
  return Object.fromEntries(
    Object.entries(screens).map(([state, screen]) => [state, <Card key={state}>{screen}</Card>]),
  );
}

export function slugOf(group: string, state: string): string {
  return `${group} ${state}`.toLowerCase().replaceAll(" ", "-");
}
