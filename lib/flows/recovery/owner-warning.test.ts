import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { messages } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { deliverQueued, openTestBed, readQueued, repeat, visitorAt, wrongAnswers } from "@/lib/testing";

test("the owner is warned at every address when the tries at the questions run out, once an hour at most", async () => {
  await using bed = await openTestBed({
    config: { limits: { wrongAnswersPerAccount: { max: 2, minutes: 1 } } },
  });
  const visitor = await visitorAt(bed, "questions");
  const warnings = async () => {
    await bed.background.finish();
    return (await readQueued(bed, visitor.customer.id)).map((sent) => `${sent.kind} ${sent.channel}`);
  };
  const exhaustTries = async () => {
    await visitor.identify();
    expect(await repeat(3, () => visitor.answer(wrongAnswers))).toContain("limit.reached");
  };
  const one = ["answers-failed email", "answers-failed sms"];

  await visitor.answer(wrongAnswers);
  await visitor.identify();
  expect(await warnings()).toEqual([]);
  await exhaustTries();
  expect(await warnings()).toEqual(one);

  bed.advance({ minutes: 59 });
  await exhaustTries();
  expect(await warnings()).toEqual(one);

  bed.advance({ minutes: 1 });
  await exhaustTries();
  expect(await warnings()).toEqual([...one, ...one]);
});

test("the reply to the last wrong answer does not wait for the warning", async () => {
  await using bed = await openTestBed({ config: { limits: { wrongAnswersPerAccount: { max: 1 } } } });
  const visitor = await visitorAt(bed, "questions");
  await transaction(bed.db, async (tx) => {
    await tx.execute(sql`lock table ${messages} in share mode`);
    const replies = [];
    void visitor.answer(wrongAnswers).then((reply) => replies.push(reply));
    await expect.poll(() => replies).toEqual(["answers.wrong"]);
  });
  await bed.background.finish();
  expect(await readQueued(bed, visitor.customer.id)).toHaveLength(2);
});

test("a guesser who stops at four wrong answers an hour sets off warnings, at 10, 20 and 40", async () => {
  await using bed = await openTestBed();
  const visitor = await visitorAt(bed, "identity");
  const warnedAt = [];
  for (let guess = 1; guess <= 44; guess++) {
    if (guess % 4 === 1) {
      bed.advance({ minutes: 60 });
      await visitor.identify();
    }
    expect(await visitor.answer(wrongAnswers)).toBe("answers.wrong");
    if ((await deliverQueued(bed, visitor.customer.id, "answers-failed")).length > 0) warnedAt.push(guess);
  }
  expect(warnedAt).toEqual([10, 20, 40]);
  expect(await visitor.answer()).toBe("ok");
});
