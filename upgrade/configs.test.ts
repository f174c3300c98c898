import { afterAll, describe, test } from "vitest";
import { Build } from "./support/build";
import { checkConfig } from "./support/check-config";
import { readReleases } from "./support/fixture";

const build = new Build();
afterAll(() => build[Symbol.dispose]());

describe.each(readReleases())("a config file of format $format is still accepted", ({ configs }) => {
  for (const file of configs) test.concurrent(file.source, () => checkConfig(build, file));
});
