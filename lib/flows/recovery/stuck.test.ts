import { afterAll, expect, test, vi } from "vitest";
import { describeEvent } from "@/lib/flows/help-desk/words";
import { addCustomer, openTestBed, Visitor } from "@/lib/testing";

const bed = await openTestBed();
afterAll(bed.close);

test.each([
  [{}, []],
  [{ lastName: undefined }, ["fact.missing"]],
  [{ lastName: undefined, disabled: true }, []],
  [{ questions: [] }, ["questions.none"]],
  [{ questions: [], email: undefined, phone: undefined }, ["questions.none", "address.none"]],
])("a customer with %o is recorded as stuck for %o", async (details, reasons) => {
  const visitor = new Visitor(bed, await addCustomer(bed, details));
  await visitor.identify();
  await bed.background.finish();
  expect((await visitor.audit()).slice(1)).toEqual(reasons.map((reason) => `recovery.stuck ${reason}`));
});

test("before its reply, step 1 does the same for a record with a gap as for an unknown username", async () => {
  const customer = await addCustomer(bed, { lastName: undefined });
  async function tryAs(changes) {
    const visitor = new Visitor({ ...bed, background: { runAfterReply: vi.fn() } }, customer);
    await visitor.identify({ lastName: "Ruiz", ...changes });
    return [
      visitor.problems,
      await visitor.audit(),
      visitor.context.background.runAfterReply.mock.calls.length,
    ];
  }
  expect(await tryAs({})).toEqual(await tryAs({ username: "nobody" }));
});

test("the help desk reads a gap in the record as that, not as an empty input", () => {
  expect(describeEvent({ event: "recovery.stuck", outcome: "fact.missing" })).toMatch(/^Stuck: their record/);
});
