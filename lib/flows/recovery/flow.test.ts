import * as fc from "fast-check";
import { expect, test } from "vitest";
import { addCustomer, openTestBed, Visitor, wrongAnswers, wrongCode } from "@/lib/testing";

/** What one browser has earned, written without the step table. Times are in minutes. */
const nothingEarned = () => ({ passed: 0, wrongCodes: 0, codeSentAt: undefined, startedAt: 0, activeAt: 0 });

const stages = ["identity", "questions", "send", "reset", "done"];
const isSpent = (model) => model.passed === 3 && model.wrongCodes >= 2;

/** Each move acts on the real thing, then on the model, and answers true if the model allows a new password. */
const moves = {
  async identify({ visitor, model }, now) {
    await visitor.identify();
    Object.assign(model, nothingEarned(), { passed: 1, startedAt: now, activeAt: now });
  },
  async misidentify({ visitor }) {
    await visitor.identify({ lastName: "Other" });
  },
  async answer({ visitor, model }, now) {
    await visitor.answer();
    if (model.passed === 1) Object.assign(model, { passed: 2, activeAt: now });
  },
  async misanswer({ visitor, model }, now) {
    await visitor.answer(wrongAnswers);
    if (model.passed === 1) model.activeAt = now;
  },
  async send(browser, now) {
    const { visitor, model } = browser;
    if ((await visitor.send()) === "ok") browser.code = await visitor.code();
    if (model.passed !== 2 && model.passed !== 3) return;
    model.activeAt = now;
    if (!isSpent(model)) Object.assign(model, { passed: 3, codeSentAt: now });
  },
  async reset({ visitor, model, code }, now) {
    await visitor.reset({ code });
    if (model.passed !== 3) return;
    model.activeAt = now;
    if (isSpent(model) || now >= model.codeSentAt + 10) return;
    model.passed = 4;
    return true;
  },
  async resetWithOthersCode({ visitor, model }, now, other) {
    await visitor.reset({ code: other.code });
    if (model.passed === 3) Object.assign(model, { wrongCodes: model.wrongCodes + 1, activeAt: now });
  },
};

// Pure chance would seldom get past step 2, so half of the moves are whichever one is due.
const action = fc.record({
  browser: fc.constantFrom(0, 0, 1),
  move: fc.oneof(fc.constant("due"), fc.constantFrom(...Object.keys(moves))),
  minutesLater: fc.oneof(
    { arbitrary: fc.constant(1), weight: 9 },
    { arbitrary: fc.constantFrom(10, 14, 15), weight: 1 },
  ),
});
const dueMoves = ["identify", "answer", "send", "reset", "identify"];

test("no sequence of actions changes a password without steps 1 to 3", async () => {
  // Limits have tests of their own. Here they would only hide sequences.
  const roomy = { max: 1000 };
  const limits = {
    wrongAnswersPerAccount: roomy,
    codesPerAccount: roomy,
    mismatchesPerUsernameAndAddress: roomy,
  };
  await using bed = await openTestBed({ config: { code: { tries: 2 }, limits } });
  let resets = 0;

  const property = fc.asyncProperty(fc.array(action, { minLength: 15, maxLength: 30 }), async (actions) => {
    const customer = await addCustomer(bed);
    const storedHash = async () => (await bed.directory.findById(customer.id)).passwordHash;
    const browsers = [0, 1].map(() => ({
      visitor: new Visitor(bed, customer),
      model: nothingEarned(),
      code: wrongCode,
    }));
    let now = 0;

    for (const { browser, move, minutesLater } of actions) {
      bed.advance({ minutes: minutesLater });
      now += minutesLater;
      for (const { model } of browsers) {
        const isTooOld = model.passed < 4 && now >= model.startedAt + 60;
        if (now >= model.activeAt + 15 || isTooOld) model.passed = 0;
      }
      const [own, other] = [browsers[browser], browsers[1 - browser]];
      const before = await storedHash();
      const allowed = await moves[move === "due" ? dueMoves[own.model.passed] : move](own, now, other);
      expect((await storedHash()) !== before).toBe(allowed === true);
      if (allowed) resets++;
      if (allowed && other.model.passed < 4) other.model.passed = 0;
      for (const { visitor, model } of browsers) {
        expect((await visitor.state()).stage).toBe(isSpent(model) ? "outOfTries" : stages[model.passed]);
      }
    }
  });
  await fc.assert(property, { seed: 20_110_228, numRuns: 12 });
  expect(resets).toBeGreaterThan(5);
});
