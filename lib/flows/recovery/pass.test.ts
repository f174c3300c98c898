import { eq } from "drizzle-orm";
import { afterAll, expect, test } from "vitest";
import { passes } from "@/db/schema";
import { issuePass } from "@/lib/records/passes";
import { addCustomer, openTestBed, race, repeat, testSecret, visitorAt, wrongAnswers } from "@/lib/testing";
import { presentPass } from "./pass";

const bed = await openTestBed();
afterAll(bed.close);

const passFor = async ({ customer }) => (await issuePass(bed, bed.db, customer.id)).pass;

test("a pass stands in for the answers, and the code is still needed", async () => {
  const visitor = await visitorAt(bed, "questions", await addCustomer(bed, { questions: undefined }));
  const pass = await passFor(visitor);
  expect(await visitor.present(pass.toLowerCase().replaceAll("-", " "))).toBe("ok");
  expect([await visitor.reset({ code: pass }), await visitor.send()]).toEqual(["turnedAway", "ok"]);
  expect([await visitor.reset({ code: await passFor(visitor) }), await visitor.reset()]).toEqual([
    "code.wrong",
    "ok",
  ]);
});

test("a pass does not stand in for step 1, nor work for another account", async () => {
  const [owner, other] = [await visitorAt(bed, "identity"), await visitorAt(bed, "questions")];
  const pass = await passFor(owner);
  expect([await owner.present(pass), await other.present(pass)]).toEqual(["turnedAway", "pass.wrong"]);
});

test("a pass works once among parallel recoveries", async () => {
  const customer = await addCustomer(bed);
  const visitors = await repeat(4, () => visitorAt(bed, "questions", customer));
  const pass = await passFor({ customer });
  expect(await race(4, () => visitors.pop().present(pass))).toEqual({ ok: 1, "pass.wrong": 3 });
});

test("a pass dies after 15 minutes, when another is issued, and when the password changes", async () => {
  const customer = await addCustomer(bed);
  const tryPass = async (pass) => (await visitorAt(bed, "questions", customer)).present(pass);

  const [replaced, fresh] = [await passFor({ customer }), await passFor({ customer })];
  bed.advance({ minutes: 14, seconds: 59 });
  expect([await tryPass(replaced), await tryPass(fresh)]).toEqual(["pass.wrong", "ok"]);

  const late = await passFor({ customer });
  bed.advance({ minutes: 15 });
  expect(await tryPass(late)).toBe("pass.wrong");

  const outlived = await passFor({ customer });
  await visitorAt(bed, "done", customer);
  expect(await tryPass(outlived)).toBe("pass.wrong");
});

test("a pass has five tries of its own, even after the answers' have run out", async () => {
  const visitor = await visitorAt(bed, "questions");
  await repeat(5, () => visitor.answer(wrongAnswers));
  expect(await race(20, () => visitor.present("UUUU"))).toEqual({ "pass.wrong": 5, "limit.reached": 15 });
});

test("a right pass uses up no try", async () => {
  const visitor = await visitorAt(bed, "questions");
  expect(await visitor.present(await passFor(visitor))).toBe("ok");
  await visitor.identify();
  expect(await repeat(5, () => visitor.present("UUUU"))).toEqual(Array(5).fill("pass.wrong"));
});

test("a second click that the first overtakes is not told that the pass is wrong", async () => {
  const visitor = await visitorAt(bed, "questions");
  const [asRead, pass] = [await visitor.recovery(), await passFor(visitor)];
  await visitor.present(pass);
  expect(await presentPass(visitor.context, asRead, pass)).toEqual({ ok: true });
  expect((await visitor.audit()).slice(-2)).toEqual(["recovery.pass ok", "recovery.pass step.repeated"]);
});

test("a pass whose row is moved to another account does not work there", async () => {
  const [owner, other] = [await visitorAt(bed, "identity"), await visitorAt(bed, "questions")];
  const pass = await passFor(owner);
  await bed.db
    .update(passes)
    .set({ accountId: other.customer.id })
    .where(eq(passes.accountId, owner.customer.id));
  expect(await other.present(pass)).toBe("pass.wrong");
});

test("a pass still works after a new secret is put first", async () => {
  await using before = await openTestBed();
  const customer = await addCustomer(before);
  const { pass } = await issuePass(before, before.db, customer.id);
  const secrets = ["another secret for tests, after a rotation", testSecret];
  await using after = await openTestBed({ databaseUrl: before.databaseUrl, secrets });
  expect(await (await visitorAt(after, "questions", customer)).present(pass)).toBe("ok");
});
