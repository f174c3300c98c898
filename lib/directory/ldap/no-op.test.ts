import { StatusCodeParser } from "ldapts";
import { expect, test } from "vitest";
import { rehearseWithNoOp } from "./no-op";

const serverAnswering = (status) => ({
  search: async () => ({ searchEntries: [{ objectClass: ["top", "OpenLDAProotDSE"] }] }),
  async modify() {
    if (status !== 0) throw StatusCodeParser.parse({ status, errorMessage: "" });
  },
});

test.each([
  [0, false, "for real"],
  [10, false, "replica"],
  [12, true, "only a real reset"],
  [19, true, "only a real reset"],
])("result %i of a trial write passes: %s", async (status, ok, advice) => {
  const rehearsal = await rehearseWithNoOp(serverAnswering(status), "cn=ana");
  expect(rehearsal).toEqual({ ok, advice: expect.stringContaining(advice) });
});
