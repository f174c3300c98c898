import { setTimeout as pause } from "node:timers/promises";
import * as fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { catalogueOf } from "@/lib/base/catalogue";
import { addEnrolled } from "@/lib/directory/testing/contract";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { issuePass } from "@/lib/records/passes";
import {
  addCustomer,
  openTestBed,
  readQueued,
  recordStatements,
  repeat,
  Visitor,
  visitorAt,
  wrongAnswers,
} from "@/lib/testing";
import { canonicalFacts, matchesFacts } from "./match";
import { readState, readVerifiedState } from "./state";

const bed = await openTestBed({ config: { identity: { onMismatch: "decoy" } } });
afterAll(bed.close);

async function questionsFor(visitor, changes) {
  expect(await visitor.identify(changes)).toBe("ok");
  return visitor.questions();
}

test("a mismatch, an unknown username and a disabled account each get questions from the catalogue", async () => {
  const visitor = await visitorAt(bed, "identity");
  const disabled = new Visitor(bed, await addCustomer(bed, { disabled: true }));
  for (const asked of [
    await questionsFor(visitor, { lastName: "Wrong" }),
    await questionsFor(visitor, { username: "nobody" }),
    await questionsFor(disabled, {}),
  ]) {
    expect(new Set(asked).size).toBe(2);
    expect(catalogueOf(bed)).toEqual(expect.arrayContaining(asked));
  }
  expect(await visitor.audit()).toEqual(Array(2).fill("recovery.identity identity.mismatch"));
});

test("a decoy's questions stay the same however the same facts are spelled", async () => {
  const visitor = await visitorAt(bed, "identity");
  const first = await questionsFor(visitor, { lastName: "Jäger", accountNumber: "12-34" });
  expect(await questionsFor(visitor, { lastName: " JAEGER", accountNumber: "1234" })).toEqual(first);
  expect(await questionsFor(visitor, { lastName: "jager", accountNumber: "１２３４" })).toEqual(first);
});

test("different guesses at one username get different questions, so the right one does not stand out", async () => {
  const visitor = await visitorAt(bed, "identity");
  let guess = 0;
  const sets = await repeat(8, async () =>
    String(await questionsFor(visitor, { accountNumber: `${++guess}` })),
  );
  expect(new Set(sets).size).toBeGreaterThan(3);
});

test("any two names that match have one canonical form", async () => {
  const name = fc.string({ unit: fc.constantFrom(..."aeoudjäöüøåđ"), minLength: 1, maxLength: 3 });
  const property = fc.property(name, name, (one, other) => {
    if (!matchesFacts({ fields: ["lastName"], optional: [] }, { lastName: one }, { lastName: other })) return;
    expect(canonicalFacts(["lastName"], { lastName: one })).toEqual(
      canonicalFacts(["lastName"], { lastName: other }),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 5000 });
});

test("the account's true answers do not pass a decoy", async () => {
  const visitor = await visitorAt(bed, "identity");
  await visitor.identify({ lastName: "Wrong" });
  expect([await visitor.answer(), await visitor.send()]).toEqual(["answers.wrong", "turnedAway"]);
});

test.each([[{}], [{ lastName: "Wrong" }], [{ username: "no such customer" }]])(
  "with %j, step 2 and then step 1 pause after the same number of tries",
  async (changes) => {
    const visitor = await visitorAt(bed, "identity");
    const replies = await repeat(11, async () => [
      await visitor.identify(changes),
      await visitor.answer(wrongAnswers),
    ]);
    expect(replies).toEqual([
      ...Array(5).fill(["ok", "answers.wrong"]),
      ...Array(5).fill(["ok", "limit.reached"]),
      ["limit.reached", "limit.reached"],
    ]);
  },
);

test("wrong answers to a decoy neither pause nor warn the account's owner", async () => {
  const stranger = await visitorAt(bed, "identity");
  await stranger.identify({ lastName: "Wrong" });
  await repeat(5, () => stranger.answer(wrongAnswers));
  await visitorAt(bed, "send", stranger.customer);
  await bed.background.finish();
  expect(await readQueued(bed, stranger.customer.id)).toEqual([]);
});

test("a customer who never set questions is asked some too", async () => {
  const visitor = await visitorAt(bed, "questions", await addCustomer(bed, { questions: undefined }));
  expect(await visitor.questions()).toHaveLength(2);
  expect(await visitor.answer()).toBe("answers.wrong");
});

test.each([["00482913"], ["1"]])(
  "a near miss is asked what its exact spelling is asked, and shares its tries (account %s)",
  async (accountNumber) => {
    const visitor = await visitorAt(bed, "identity", await addCustomer(bed, { lastName: "Ruiz" }));
    const asked = await questionsFor(visitor, { accountNumber });
    await repeat(4, () => visitor.answer(wrongAnswers));
    expect(await questionsFor(visitor, { accountNumber, lastName: "Rueiz" })).toEqual(asked);
    expect(await repeat(2, () => visitor.answer())).toEqual(["answers.wrong", "limit.reached"]);
  },
);

test("the account's pass does not pass a near miss, and is not spent on it", async () => {
  const visitor = await visitorAt(bed, "identity", await addCustomer(bed, { lastName: "Ruiz" }));
  const { pass } = await issuePass(bed, bed.db, visitor.customer.id);
  await visitor.identify({ lastName: "Rueiz" });
  expect(await visitor.present(pass)).toBe("pass.wrong");
  await visitor.identify();
  expect(await visitor.present(pass)).toBe("ok");
});

test("a disabled account is not asked its own questions", async () => {
  const questions = ["Which boat?", "Which island?"].map((question) => ({ question, answer: question }));
  const visitor = new Visitor(bed, await addCustomer(bed, { questions, disabled: true }));
  expect(catalogueOf(bed)).toEqual(expect.arrayContaining(await questionsFor(visitor, {})));
});

test("another ZIP+4 in the same ZIP is a near miss, and is asked the customer's own questions", async () => {
  const identity = { onMismatch: "decoy", fields: ["username", "lastName", "postalCode"] };
  await using byZip = await openTestBed({ databaseUrl: bed.databaseUrl, config: { identity } });
  const visitor = new Visitor(byZip, await addCustomer(byZip, { postalCode: "02139-4307" }));
  expect(await questionsFor(visitor, { postalCode: "02139-0001" })).toEqual(
    visitor.customer.questions.map(({ question }) => question),
  );
  expect(await visitor.answer()).toBe("answers.wrong");
});

test("a decoy sends the statements that a real recovery sends, at step 1 and for its questions", async () => {
  const statementsFor = async (changes) => {
    const visitor = await visitorAt(bed, "identity");
    // Only step 1's note of a stuck customer is left out. What follows wrong answers is the same too.
    using _ = vi.spyOn(bed.background, "runAfterReply").mockImplementationOnce(() => {});
    return await recordStatements(bed, async () => {
      await visitor.identify(changes);
      await visitor.answer(wrongAnswers);
    });
  };
  const real = await statementsFor({});
  expect(real).not.toEqual([]);
  expect(await statementsFor({ lastName: "Wrong" })).toEqual(real);
});

test.each([[{}], [{ lastName: "Wrong" }]])(
  "with %j, wrong answers cost one hash, and one look-up in an outside directory",
  async (changes) => {
    const companyUrl = await createTestDatabase();
    await using members = await createMembers(companyUrl);
    const recipe = readRecipe("Postgres");
    await using outside = await openTestBed({
      config: { ...recipe, identity: { ...recipe.identity, onMismatch: "decoy" } },
      env: { DIRECTORY_URL: companyUrl },
    });
    const visitor = new Visitor(outside, await addEnrolled({ bed: outside, add: members.add }));
    await visitor.identify(changes);
    using byId = vi.spyOn(outside.directory, "findById");
    using byUsername = vi.spyOn(outside.directory, "findByUsername");
    using verify = vi.spyOn(outside.hasher, "verify");
    expect(await visitor.answer(wrongAnswers)).toBe("answers.wrong");
    expect([...byId.mock.calls, ...byUsername.mock.calls]).toHaveLength(1);
    expect(verify).toHaveBeenCalledOnce();
  },
);

test("with decoys, step 1 and each read of a recovery wait out a fixed time", async () => {
  const visitor = await visitorAt(bed, "questions");
  for (const act of [
    () => readState(bed, visitor.token),
    () => readVerifiedState(bed, visitor.token),
    () => visitor.identify(),
  ]) {
    // Timers fire in order, so this holds however slow the machine is.
    const racers = [pause(9, "waiting"), act()];
    expect(await Promise.race(racers)).toBe("waiting");
    await Promise.all(racers);
  }
});
