import { afterAll, expect, test } from "vitest";
import { catalogueOf } from "@/lib/base/catalogue";
import { enrol } from "@/lib/flows/account/enrol";
import { findSession } from "@/lib/flows/account/session";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { issuePass } from "@/lib/records/passes";
import { extendRecovery } from "@/lib/records/recoveries";
import { addCustomer, openTestBed, visitorAt } from "@/lib/testing";
import { acceptEnrolOffer } from "./enrol-offer";

const bed = await openTestBed({ config: { questions: { whenMissing: "skip" } } });
afterAll(bed.close);

const pairs = ["Rex", "Lyon"].map((answer, position) => ({ question: catalogueOf(bed)[position], answer }));

async function skipTo(step) {
  const visitor = await visitorAt(bed, "questions", await addCustomer(bed, { questions: undefined }));
  await visitor.send();
  if (step === "done") await visitor.reset();
  return Object.assign(visitor, { recoveryId: (await visitor.recovery()).id });
}

async function accept(visitor, formRecoveryId = visitor.recoveryId) {
  const { token } = await acceptEnrolOffer(visitor.context, visitor.token, formRecoveryId);
  return findSession(bed, token);
}

test("after a skip, the customer sets questions that the next recovery asks", async () => {
  const visitor = await skipTo("done");
  const session = await accept(visitor);
  expect(session.scope).toBe("enrolment");
  expect(await enrol(visitor.context, session, { pairs })).toEqual({ ok: true });
  await visitor.identify();
  expect(await visitor.answer(["Rex", "Lyon"])).toBe("ok");
});

test("it is offered after a pass, and not after answers", async () => {
  const byPass = await visitorAt(bed, "questions");
  await byPass.present((await issuePass(bed, bed.db, byPass.customer.id)).pass);
  await byPass.send();
  await byPass.reset();
  const byAnswers = await visitorAt(bed, "done");
  expect(await accept(byPass, (await byPass.recovery()).id)).toBeDefined();
  expect(await accept(byAnswers, (await byAnswers.recovery()).id)).toBeUndefined();
});

test("it is not offered before the reset, to another browser or to an older form", async () => {
  expect(await accept(await skipTo("reset"))).toBeUndefined();
  const visitor = await skipTo("done");
  expect(await accept({ ...visitor, token: undefined })).toBeUndefined();
  expect(await accept(visitor, "another")).toBeUndefined();
});

test("the offer lasts 15 minutes, which nothing extends, and its form 15 more", async () => {
  const visitor = await skipTo("done");
  bed.advance({ minutes: 15, seconds: -1 });
  await extendRecovery(bed, await visitor.recovery());
  const { token } = await accept(visitor);
  bed.advance({ seconds: 1 });
  expect(await accept(visitor)).toBeUndefined();
  bed.advance({ minutes: 15, seconds: -2 });
  expect(await findSession(bed, token)).toBeDefined();
  bed.advance({ seconds: 1 });
  expect(await findSession(bed, token)).toBeUndefined();
});

test("it is used once, however many times its button was pressed", async () => {
  const visitor = await skipTo("done");
  const [first, second] = [await accept(visitor), await accept(visitor)];
  await enrol(visitor.context, second, { pairs });
  expect([await findSession(bed, first.token), await accept(visitor)]).toEqual([undefined, undefined]);
});

test.each([{ password: "gravel saffron tulip anchor" }, { email: "moved@example.com" }, { disabled: true }])(
  "%j ends the offer",
  async (change) => {
    const visitor = await skipTo("done");
    await saveCustomer(bed, { username: visitor.customer.username, ...change });
    expect(await acceptEnrolOffer(visitor.context, visitor.token, visitor.recoveryId)).toMatchObject({
      ok: false,
    });
  },
);
