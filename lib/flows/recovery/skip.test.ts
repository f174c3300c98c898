import { afterAll, expect, test } from "vitest";
import { enrolments } from "@/db/schema";
import { configSchema } from "@/lib/base/config/config";
import { hashAnswers } from "@/lib/records/enrolments";
import { addCustomer, openTestBed, Visitor, visitorAt } from "@/lib/testing";

const bed = await openTestBed({ config: { questions: { whenMissing: "skip" } } });
afterAll(bed.close);

const neverEnrolled = async (on) =>
  visitorAt(on, "questions", await addCustomer(on, { questions: undefined }));
const stageOf = async (visitor) => (await visitor.state()).stage;

test("a customer who never enrolled goes from step 1 to step 3, and still needs the code", async () => {
  const visitor = await neverEnrolled(bed);
  expect(await stageOf(visitor)).toBe("send");
  expect([await visitor.reset({ code: "" }), await visitor.send()]).toEqual(["turnedAway", "ok"]);
  expect([await visitor.reset({ code: "UUUUUUUU" }), await visitor.reset()]).toEqual(["code.wrong", "ok"]);
  expect(await visitor.audit()).toContain("recovery.skip ok");
});

test("a mismatch skips nothing", async () => {
  const visitor = new Visitor(bed, await addCustomer(bed, { questions: undefined }));
  expect([await visitor.identify({ lastName: "Other" }), await visitor.send()]).toEqual([
    "identity.mismatch",
    "turnedAway",
  ]);
});

test("a customer who has enrolled never skips", async () => {
  expect(await stageOf(await visitorAt(bed, "questions"))).toBe("questions");
});

test("an enrolment that lands just as step 1 passes ends the recovery that skipped", async () => {
  const visitor = await neverEnrolled(bed);
  const { id: accountId } = visitor.customer;
  const answers = await hashAnswers(
    bed,
    ["a", "b"].map((answer) => ({ question: answer, answer })),
  );
  // Written directly, as if enrolment had ended the account's recoveries just before this one was stored.
  await bed.db
    .insert(enrolments)
    .values({ accountId, sealedAnswers: bed.keys.seal("answers", accountId, answers) });
  expect(await visitor.state()).toEqual({ stage: "identity", endReason: "recovery.ended" });
});

test("R3: by default nobody skips", async () => {
  await using strict = await openTestBed();
  expect(await stageOf(await neverEnrolled(strict))).toBe("questions");
});

test("skipping stops at the end of skipUntil, in UTC", async () => {
  await using dated = await openTestBed({
    config: { questions: { whenMissing: "skip", skipUntil: "2030-01-15" } },
  });
  dated.advance({ minutes: 12 * 60, seconds: -1 });
  expect(await stageOf(await neverEnrolled(dated))).toBe("send");
  dated.advance({ seconds: 1 });
  expect(await stageOf(await neverEnrolled(dated))).toBe("questions");
});

test("skipping cannot be combined with decoys", () => {
  const { error } = configSchema.safeParse({
    questions: { whenMissing: "skip" },
    identity: { onMismatch: "decoy" },
  });
  expect(error.issues).toMatchObject([
    { path: ["questions", "whenMissing"], message: expect.stringContaining("decoy") },
  ]);
});
