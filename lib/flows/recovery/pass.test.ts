import { afterAll, expect, test } from "vitest";
import { issuePass } from "@/lib/records/passes";
import { addCustomer, openTestBed, race, repeat, visitorAt, wrongAnswers } from "@/lib/testing";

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
