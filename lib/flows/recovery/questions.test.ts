import { afterAll, expect, test } from "vitest";
import { findEnrolment } from "@/lib/records/enrolments";
import { addCustomer, oldPassword, openTestBed, race, repeat, visitorAt, wrongAnswers } from "@/lib/testing";

const bed = await openTestBed();
afterAll(bed.close);

test("R3: the customer's own questions are asked, with no new draw on a restart", async () => {
  const visitor = await visitorAt(bed, "identity");
  const asked = await repeat(3, async () => {
    await visitor.identify();
    return visitor.questions();
  });
  expect(asked).toEqual(Array(3).fill(visitor.customer.questions.map(({ question }) => question)));
});

test("R3: a customer with fewer than two questions cannot pass step 2", async () => {
  for (const questions of [undefined, [], [{ question: "First pet?", answer: "Biscuit" }]]) {
    const visitor = await visitorAt(bed, "questions", await addCustomer(bed, { questions }));
    expect([await visitor.answer([]), await visitor.answer(["Biscuit"])]).toEqual([
      "answers.wrong",
      "answers.wrong",
    ]);
  }
});

test.each([
  [["Rex", "Kansas City"]],
  [["Biscuit", "Springfield"]],
  [["Kansas City", "Biscuit"]],
  [["BiscuitKansas", "City"]],
  [["Biscuit"]],
])("R3: every answer must be right, and the refusal of %j does not say which was not", async (answers) => {
  const visitor = await visitorAt(bed, "questions");
  await visitor.answer(answers);
  expect(visitor.problems).toEqual([{ reason: "answers.wrong" }]);
  expect((await visitor.state()).stage).toBe("questions");
});

test("case, spacing and punctuation in answers do not matter", async () => {
  const visitor = await visitorAt(bed, "questions");
  expect(await visitor.answer([" BISCUIT! ", "kansas-city"])).toBe("ok");
});

test("answers rest as one Argon2id hash of at least 19 MiB and two passes", async () => {
  const { hash } = await findEnrolment(bed, (await addCustomer(bed)).id);
  expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
});

test("50 parallel wrong answers get 5 comparisons", async () => {
  let comparisons = 0;
  const verify = (stored, secret) => {
    comparisons++;
    return bed.hasher.verify(stored, secret);
  };
  const visitor = await visitorAt({ ...bed, hasher: { ...bed.hasher, verify } }, "questions");
  expect(await race(50, () => visitor.answer(wrongAnswers))).toEqual({
    "answers.wrong": 5,
    "limit.reached": 45,
  });
  expect(comparisons).toBe(5);
});

test("50 parallel right answers pass step 2 once, and use up no tries", async () => {
  const visitor = await visitorAt(bed, "questions");
  await race(50, () => visitor.answer());
  expect((await visitor.audit()).filter((row) => row === "recovery.questions ok")).toHaveLength(1);
  expect((await visitor.state()).stage).toBe("send");
  await visitor.identify();
  expect(await repeat(5, () => visitor.answer(wrongAnswers))).toEqual(Array(5).fill("answers.wrong"));
});

test("tries belong to the account for an hour, and running out never locks sign-in", async () => {
  const first = await visitorAt(bed, "questions");
  await repeat(5, () => first.answer(wrongAnswers));
  bed.advance({ minutes: 59, seconds: 59 });
  const second = await visitorAt(bed, "questions", first.customer);
  expect(await second.answer()).toBe("limit.reached");
  expect(await second.signIn(oldPassword)).toBe("ok");
  bed.advance({ seconds: 1 });
  expect(await second.answer()).toBe("ok");
});
