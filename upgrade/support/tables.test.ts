import { expect, test } from "vitest";
import { findLosses } from "./tables";

const before = {
  notes: [
    { id: 1, text: "a" },
    { id: 1, text: "a" },
  ],
};

test("added tables, columns and rows are no loss", () => {
  const notes = [{ id: 2, text: "b" }, ...before.notes].map((row) => ({ added: true, ...row }));
  expect(findLosses(before, { notes, more: [{ id: 1 }] })).toEqual([]);
});

test.each([
  ["table", {}],
  ["column", { notes: [{ id: 1 }, { id: 1 }] }],
  [
    "value",
    {
      notes: [
        { id: 1, text: "a" },
        { id: 1, text: null },
      ],
    },
  ],
  ["copy of a row", { notes: [{ id: 1, text: "a" }] }],
])("a missing %s is a loss", (_, after) => {
  expect(findLosses(before, after)).toContain('notes {"id":1,"text":"a"}');
});
