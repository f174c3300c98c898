import { expect, test } from "vitest";
import { Crowd } from "./faults/crowd";
import { runFaults } from "./faults/fault-run";

const seed = Number(process.env.CHAOS_SEED ?? 1);
const recoveries = 200;

test(`${recoveries} recoveries outlast killed instances, Postgres restarts and failing providers`, async () => {
  const { checks, injected } = await runFaults(new Crowd(), { seed, recoveries, racingShare: 1 }, "built-in");
  expect(Object.entries(checks).filter(([, problems]) => problems.length > 0)).toEqual([]);
  expect(Object.fromEntries(injected)).toEqual({
    "SIGKILL of an instance": 6,
    "Postgres restart by SIGINT": 1,
    "Postgres restart by SIGQUIT": 2,
    "Resend failure": 30,
    "Twilio failure": 9,
  });
}, 900_000);
