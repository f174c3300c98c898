import { afterAll, expect, test } from "vitest";
import { givePass } from "@/lib/flows/help-desk/pass";
import { openTestBed, repeat, visitorAt } from "@/lib/testing";

const bed = await openTestBed();
afterAll(bed.close);
const sql = bed.db.$client;

async function whileWritesFail(work) {
  await sql`alter table regain.recoveries add constraint broken check (false) not valid`;
  try {
    await repeat(6, () => expect(work()).rejects.toThrow());
  } finally {
    await sql`alter table regain.recoveries drop constraint broken`;
  }
}

test("a fault at step 1 after the right details costs no try", async () => {
  const visitor = await visitorAt(bed, "identity");
  await repeat(2, () => whileWritesFail(() => visitor.identify()));
  expect(await visitor.identify()).toBe("ok");
});

test("a fault at the answers costs no try", async () => {
  const visitor = await visitorAt(bed, "questions");
  await whileWritesFail(() => visitor.answer());
  expect(await visitor.answer()).toBe("ok");
});

test("a fault at a pass costs no try, and not the pass", async () => {
  const visitor = await visitorAt(bed, "questions");
  const staff = { actor: "Dana", systemUser: "desk" };
  const { pass } = await givePass({ ...bed, staff }, visitor.customer.username);
  await whileWritesFail(() => visitor.present(pass));
  expect(await visitor.present(pass)).toBe("ok");
});

test("a fault at step 3 uses up no code", async () => {
  const visitor = await visitorAt(bed, "send");
  await whileWritesFail(() => visitor.send());
  expect(await visitor.send()).toBe("ok");
});
