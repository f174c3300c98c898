import { expect, test } from "vitest";
import { areaUnderCurve, percentile } from "./statistics";

test("a percentile is the nearest rank", () => {
  const samples = Array.from({ length: 100 }, (_, at) => 100 - at);
  expect([50, 95, 100].map((rank) => percentile(samples, rank))).toEqual([50, 95, 100]);
});

test("the area is a half for like samples, and one for samples apart in either direction", () => {
  expect(areaUnderCurve([1, 2, 3], [1, 2, 3])).toBe(0.5);
  expect([areaUnderCurve([1, 2], [3, 4]), areaUnderCurve([3, 4], [1, 2])]).toEqual([1, 1]);
  expect(areaUnderCurve([1, 3], [2, 4])).toBe(0.75);
});
