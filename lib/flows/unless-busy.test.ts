import { afterAll, expect, test } from "vitest";
import { oldPassword, openTestBed, race, repeat, visitorAt, wrongAnswers, wrongCode } from "@/lib/testing";
import { unlessBusy } from "./unless-busy";

const bed = await openTestBed({ config: { limits: { hashingQueue: 1 } } });
afterAll(bed.close);

test("past the queue's end every step that hashes says busy, and takes no try", async () => {
  const [asked, resetting] = [await visitorAt(bed, "questions"), await visitorAt(bed, "reset")];
  const place = bed.hasher.enterQueue();
  const replies = await repeat(11, async () => [
    await asked.answer(wrongAnswers),
    await resetting.reset({ code: wrongCode }),
    await asked.signIn("wrong"),
  ]);
  place.leave();

  expect(new Set(replies.flat())).toEqual(new Set(["service.busy"]));
  expect([await asked.answer(), await resetting.reset(), await asked.signIn(oldPassword)]).toEqual([
    "ok",
    "ok",
    "ok",
  ]);
});

test("a flood is shed, not queued", async () => {
  const visitor = await visitorAt(bed, "identity");
  expect(await race(30, () => visitor.signIn("wrong"))).toEqual({ "signIn.wrong": 1, "service.busy": 29 });
});

test("a step that throws gives up its place", async () => {
  const visitor = await visitorAt(bed, "questions");
  const failing = unlessBusy(visitor.context, { event: "signIn" }, () => Promise.reject(new Error("fault")));
  await expect(failing).rejects.toThrow("fault");
  expect(await visitor.answer()).toBe("ok");
});

test("sign-ins may fill only half of the queue, so a flood of them leaves room for a recovery", async () => {
  await using roomy = await openTestBed({ config: { limits: { hashingQueue: 4 } } });
  const visitor = await visitorAt(roomy, "questions");
  for (const _ of [1, 2]) roomy.hasher.enterQueue();
  expect([await visitor.signIn(oldPassword), await visitor.answer()]).toEqual(["service.busy", "ok"]);
});
