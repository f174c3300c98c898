import { beforeAll, describe, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { collectNames, type Names } from "./names/collect";
import { Build } from "./support/build";
import { readReleases } from "./support/fixture";

let current: Names;
beforeAll(async () => {
  using build = new Build();
  current = await collectNames(build, await createTestDatabase());
}, 240_000);

describe.each(readReleases())("every public name of format $format still holds", ({ names }) => {
  test.each(Object.keys(names))("%s", (kind) => {
    const lost = names[kind].filter((name) => !current[kind]?.includes(name));
    expect(lost).toEqual([]);
  });
});
