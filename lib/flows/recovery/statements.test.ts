import { afterAll, expect, test } from "vitest";
import { openTestBed, recordStatements, visitorAt } from "@/lib/testing";

const bed = await openTestBed();
afterAll(bed.close);

test("each step keeps to its number of statements, and a page reads with one", async () => {
  const visitor = await visitorAt(bed, "identity");
  const count = async (act) => (await recordStatements(bed, act)).length;
  const identity = await count(() => visitor.identify());
  visitor.formRecoveryId = (await visitor.recovery()).id;
  const page = await count(() => visitor.questions());
  const questions = await count(() => visitor.answer());
  const send = await count(() => visitor.send());
  const code = await visitor.code();
  const reset = await count(() => visitor.reset({ code }));

  expect((await visitor.state()).stage).toBe("done");
  // One of step 4's asks whether the notice may also go by text.
  expect({ identity, page, questions, send, reset }).toEqual({
    identity: 4,
    page: 1,
    questions: 3,
    send: 6,
    reset: 10,
  });
});
