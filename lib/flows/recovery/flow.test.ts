import * as fc from "fast-check";
import { expect, test } from "vitest";
import { catalogueOf } from "@/lib/base/catalogue";
import { enrol } from "@/lib/flows/account/enrol";
import { findSession } from "@/lib/flows/account/session";
import { exhaustTries } from "@/lib/records/limits/limits";
import {
  addCustomer,
  deliverQueued,
  newPassword,
  oldPassword,
  openTestBed,
  passAfter,
  rightAnswers,
  tokenIn,
  Visitor,
  wrongAnswers,
  wrongCode,
} from "@/lib/testing";
import { acceptEnrolOffer } from "./enrol-offer";
import { cancelPassByLink } from "./pass-cancel";
import { confirmPauseLink, requestPauseLink } from "./pause-link";

// The model says what each browser has earned. It is written without the step table, and its times are minutes.
const nothingEarned = () => ({
  passed: 0,
  by: undefined,
  wrongCodes: 0,
  codeSentAt: undefined,
  startedAt: 0,
  activeAt: 0,
  mayEnrol: false,
});
const stages = ["identity", "questions", "send", "reset", "done"];
const isOutOfTries = (model) => model.passed === 3 && model.wrongCodes >= 2;
const [day, waitMinutes] = [24 * 60, 60];

function endRecoveries({ browsers }, only = () => true) {
  for (const { model } of browsers) if (model.passed < 4 && only(model)) model.passed = 0;
}

function cancelRequest(world) {
  if (world.request) endRecoveries(world, (model) => model.by === "wait");
  world.request = undefined;
}

/** Each move acts on the real thing, then on the model, and answers true if the model allows a new password. */
const moves = {
  async identify({ visitor, model, allowanceUntil }, { now, pausedUntil, isEnrolled, bed }) {
    await visitor.identify();
    if (now < pausedUntil && now >= allowanceUntil) return;
    const { whenMissing, skipUntil } = bed.config.questions;
    const skips = !isEnrolled && whenMissing === "skip" && !skipUntil;
    Object.assign(model, nothingEarned(), {
      passed: skips ? 2 : 1,
      by: skips && "skip",
      startedAt: now,
      activeAt: now,
    });
  },
  async misidentify({ visitor }) {
    await visitor.identify({ lastName: "Other" });
  },
  async answer({ visitor, model }, world) {
    await visitor.answer();
    if (model.passed !== 1) return;
    model.activeAt = world.now;
    if (!world.isEnrolled) return;
    cancelRequest(world);
    Object.assign(model, { passed: 2, by: "answers" });
  },
  async misanswer({ visitor, model }, { now }) {
    await visitor.answer(wrongAnswers);
    if (model.passed === 1) model.activeAt = now;
  },
  async askForPass({ visitor, model }, world) {
    await visitor.askForPass();
    if (model.passed !== 1) return;
    model.activeAt = world.now;
    if (!world.bed.config.helpDesk.waitHours || (world.request && !world.request.isUsed)) return;
    world.request = { expiresAt: world.now + waitMinutes + 7 * day };
  },
  async deliverWarning(_, world) {
    const warnings = await deliverQueued(world.bed, world.customer.id, "pass-requested");
    if (warnings.length === 0 || !world.request || world.request.dueAt) return;
    Object.assign(world.request, { dueAt: world.now + waitMinutes, tokens: warnings.map(tokenIn) });
  },
  async grant(_, world) {
    const pass = await passAfter(world.bed, world.customer.id, {});
    const { request, now, bed } = world;
    const isDue = Boolean(bed.config.helpDesk.waitHours) && request?.dueAt <= now && !request.pass;
    expect(pass !== undefined).toBe(isDue);
    if (isDue) Object.assign(request, { pass, expiresAt: now + day });
    world.lastPass = pass ?? world.lastPass;
  },
  async presentPass({ visitor, model }, { request, lastPass, now, bed }) {
    await visitor.present(lastPass);
    if (model.passed !== 1) return;
    model.activeAt = now;
    if (!bed.config.helpDesk.waitHours || request?.pass !== lastPass || request.isUsed) return;
    Object.assign(request, { isUsed: true, expiresAt: now + 60 });
    Object.assign(model, { passed: 2, by: "wait" });
  },
  async cancel({ visitor }, world) {
    if (!world.request?.tokens) return;
    for (const token of world.request.tokens) await cancelPassByLink(visitor.context, token);
    cancelRequest(world);
  },
  async signIn({ visitor }, world) {
    await visitor.signIn(world.password);
    cancelRequest(world);
  },
  async pause({ visitor }, world) {
    await exhaustTries(visitor.context, { name: "mismatchesPerUsername", subject: world.customer.username });
    world.pausedUntil = world.now + day;
  },
  async askForLink({ visitor }, world) {
    await requestPauseLink(visitor.context, world.customer.username);
    const [message] = await deliverQueued(world.bed, world.customer.id, "pause-link");
    expect(message !== undefined).toBe(world.now < world.pausedUntil && world.now >= world.nextLinkAt);
    if (!message) return;
    Object.assign(world, { nextLinkAt: world.now + 60, lastLink: tokenIn(message) });
    world.links = [{ until: world.now + 120 }];
  },
  async confirmLink(browser, world) {
    const { device } = await confirmPauseLink(browser.visitor.context, world.lastLink, `${world.now}`);
    browser.visitor.device = device ?? browser.visitor.device;
    if (world.links.pop()?.until > world.now) browser.allowanceUntil = world.now + day;
  },
  async send(browser, { now }) {
    const { visitor, model } = browser;
    if ((await visitor.send()) === "ok") browser.code = await visitor.code();
    if (model.passed !== 2 && model.passed !== 3) return;
    model.activeAt = now;
    if (!isOutOfTries(model)) Object.assign(model, { passed: 3, codeSentAt: now });
  },
  async reset({ visitor, model, code }, world) {
    await visitor.reset({ code });
    if (model.passed !== 3) return;
    model.activeAt = world.now;
    if (isOutOfTries(model) || world.now >= model.codeSentAt + 10) return;
    for (const other of world.browsers) other.model.mayEnrol = false;
    Object.assign(model, { passed: 4, mayEnrol: model.by !== "answers" });
    Object.assign(world, { request: undefined, links: [], password: newPassword });
    endRecoveries(world);
    return true;
  },
  async resetWithOthersCode(own, { browsers, now }) {
    const { visitor, model } = own;
    await visitor.reset({ code: browsers.find((browser) => browser !== own).code });
    if (model.passed === 3) Object.assign(model, { wrongCodes: model.wrongCodes + 1, activeAt: now });
  },
  async enrolOnTheWayOut({ visitor, model }, world) {
    const { recovery } = await visitor.state();
    const { token } = await acceptEnrolOffer(visitor.context, visitor.token, recovery?.id);
    expect(token !== undefined).toBe(model.passed === 4 && model.mayEnrol);
    if (!token) return;
    const pairs = rightAnswers.map((answer, at) => ({ question: catalogueOf(world.bed)[at], answer }));
    await enrol(visitor.context, await findSession(world.bed, token), { pairs });
    Object.assign(world, { isEnrolled: true, request: undefined });
    model.mayEnrol = false;
    endRecoveries(world);
  },
  toggleSkip(_, { bed: { config } }) {
    config.questions.whenMissing = config.questions.whenMissing === "skip" ? "helpDesk" : "skip";
  },
  toggleSkipUntil(_, { bed: { config } }) {
    config.questions.skipUntil = config.questions.skipUntil ? undefined : "2030-01-14";
  },
  toggleWait(_, { bed: { config } }) {
    config.helpDesk.waitHours = config.helpDesk.waitHours ? undefined : waitMinutes / 60;
  },
};

/** Pure chance would seldom get past step 2, so most moves are the one that takes this browser further. */
function dueMove(
  { model, allowanceUntil },
  { request, now, pausedUntil, links, remembersAnswers, isEnrolled },
) {
  if (model.passed === 4 && model.mayEnrol) return ["enrolOnTheWayOut"];
  if (model.passed === 2 || model.passed === 3) return [model.passed === 2 ? "send" : "reset"];
  if (request && !request.pass) return request.dueAt ? ["grant", waitMinutes] : ["deliverWarning"];
  if (model.passed === 1) {
    if (isEnrolled && remembersAnswers) return ["answer"];
    return [request && !request.isUsed ? "presentPass" : "askForPass"];
  }
  if (now >= pausedUntil || now < allowanceUntil) return ["identify"];
  return links.length > 0 ? ["confirmLink"] : ["askForLink", 60];
}

const action = fc.record({
  browser: fc.constantFrom(0, 0, 0, 1),
  move: fc.oneof(
    { arbitrary: fc.constant("due"), weight: 2 },
    { arbitrary: fc.constantFrom(...Object.keys(moves)), weight: 1 },
  ),
  minutesLater: fc.oneof(
    { arbitrary: fc.constant(1), weight: 14 },
    { arbitrary: fc.constantFrom(10, 14, 15, 59), weight: 1 },
  ),
});
const start = fc.record({
  isEnrolled: fc.boolean(),
  remembersAnswers: fc.boolean(),
  isPaused: fc.boolean(),
  skips: fc.boolean(),
});

test("no sequence of actions, clock moves and config changes resets a password without step 1 and a code, or passes step 2 by a way that is off", async () => {
  // Limits have tests of their own. Here they would only hide sequences.
  const roomy = { max: 1000 };
  const limits = {
    wrongAnswersPerAccount: roomy,
    wrongPassesPerAccount: roomy,
    passRequestsPerAccount: roomy,
    pauseLinksPerAddress: roomy,
    codesPerAccount: roomy,
    mismatchesPerUsernameAndAddress: roomy,
    triesPerPauseLink: 100,
  };
  await using bed = await openTestBed({ config: { code: { tries: 2 }, limits } });
  const resetsBy = new Set();

  const property = fc.asyncProperty(
    start,
    fc.array(action, { minLength: 25, maxLength: 35 }),
    async (given, actions) => {
      Object.assign(bed.config.questions, {
        whenMissing: given.skips ? "skip" : "helpDesk",
        skipUntil: undefined,
      });
      bed.config.helpDesk.waitHours = waitMinutes / 60;
      const customer = await addCustomer(bed, given.isEnrolled ? {} : { questions: undefined });
      const storedHash = async () => (await bed.directory.findById(customer.id)).passwordHash;
      const browsers = [0, 1].map(() => ({
        visitor: new Visitor(bed, customer),
        model: nothingEarned(),
        code: wrongCode,
        allowanceUntil: 0,
      }));
      const world = {
        ...given,
        bed,
        customer,
        browsers,
        now: 0,
        pausedUntil: 0,
        nextLinkAt: 0,
        links: [],
        lastLink: "",
        lastPass: wrongCode,
        password: oldPassword,
      };
      if (given.isPaused) await moves.pause(browsers[0], world);

      for (const action of actions) {
        const own = browsers[action.browser];
        const [move, minutes = action.minutesLater] =
          action.move === "due" ? dueMove(own, world) : [action.move];
        bed.advance({ minutes });
        world.now += minutes;
        for (const { model } of browsers) {
          const isTooOld = model.passed < 4 && world.now >= model.startedAt + 60;
          if (world.now >= model.activeAt + 15 || isTooOld) model.passed = 0;
        }
        if (world.request?.expiresAt <= world.now) world.request = undefined;

        const before = await storedHash();
        const allowed = await moves[move](own, world);
        expect((await storedHash()) !== before).toBe(allowed === true);
        if (allowed) resetsBy.add(own.model.by).add(world.now < world.pausedUntil ? "link" : own.model.by);
        for (const { visitor, model } of browsers) {
          expect((await visitor.state()).stage, move).toBe(
            isOutOfTries(model) ? "outOfTries" : stages[model.passed],
          );
        }
      }
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.MODEL_SEED ?? 20_110_228),
    numRuns: 20,
    endOnFailure: true,
  });
  expect([...resetsBy].sort()).toEqual(["answers", "link", "skip", "wait"]);
});
