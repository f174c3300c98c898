import { expect, test } from "vitest";
import { readOptions } from "./faults/long-run";

test("the long run takes 10,000 recoveries over three seeds, and an upgrade from the first release", () => {
  expect(readOptions([])).toEqual({ recoveries: 10_000, seeds: [1, 2, 3], upgrade: 200, from: "6f05748" });
});

test.each([
  ["--recoveries 119", '--recoveries needs 0, or a whole number from 120, not "119"'],
  ["--upgrade many", '--upgrade needs 0, or a whole number from 40, not "many"'],
  ["--seeds 1,,2", '--seeds needs whole numbers, not ""'],
  ["--recoveries 0 --upgrade 0", "both 0"],
  ["--count 5", "Unknown option '--count'"],
])("%s is refused", (args, message) => {
  expect(() => readOptions(args.split(" "))).toThrow(message);
});
