import { sql } from "drizzle-orm";
import { afterAll, expect, test } from "vitest";
import { counters } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { pausedFor } from "@/lib/rules/outcome";
import { openTestBed, race } from "@/lib/testing";
import { countTries, takeTries } from "./limits";

const limits = { mismatchesPerAddress: { max: 1 }, mismatchesPerUsername: { max: 2, minutes: 15 } };
const bed = await openTestBed({ config: { limits } });
afterAll(bed.close);

const perAddress = { name: "mismatchesPerAddress", perAddress: true };
const perUsername = (subject) => ({ name: "mismatchesPerUsername", subject });
const take = (address, ...limitKeys) => takeTries({ ...bed, address }, limitKeys);

test.each([
  ["2001:db8:0:1::1", "2001:DB8:0:1:ffff:ffff:ffff:ffff", true],
  ["2001:db8:0:2::1", "2001:db8:0:3::1", false],
  ["192.0.2.1", "::ffff:192.0.2.1", true],
  ["::ffff:192.0.2.2", "::ffff:192.0.2.3", false],
])("an address is an IPv4 one or an IPv6 /64: %s and %s share a limit, %s", async (one, other, shared) => {
  expect((await take(one, perAddress)).ok).toBe(true);
  expect((await take(other, perAddress)).ok).toBe(!shared);
});

test("a pause says how long is left, and refused tries do not lengthen it", async () => {
  await take("192.0.2.10", perAddress);
  bed.advance({ minutes: 14, seconds: 59 });
  expect((await take("192.0.2.10", perAddress)).problems).toEqual([pausedFor(1)]);
  bed.advance({ seconds: 1 });
  expect((await take("192.0.2.10", perAddress)).ok).toBe(true);
});

test("a paused client takes nothing from the limit that it shares with others", async () => {
  const tries = [];
  for (const host of [20, 20, 20, 21, 22])
    tries.push((await take(`192.0.2.${host}`, perAddress, perUsername("ana"))).ok);
  expect(tries).toEqual([true, false, false, true, false]);
});

test("a racer who sees room, and then loses the last try of one limit, keeps none of the wider one", async () => {
  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  const { racer } = await transaction(bed.db, async (tx) => {
    await countTries({ ...bed, address: "192.0.2.25" }, tx, [perAddress]);
    const racer = take("192.0.2.25", perAddress, perUsername("cy"));
    await expect.poll(() => bed.db.execute(waiting)).toHaveLength(1);
    return { racer };
  });
  expect((await racer).problems).toEqual([pausedFor(900)]);
  const others = [];
  for (const host of [26, 27, 29]) others.push((await take(`192.0.2.${host}`, perUsername("cy"))).ok);
  expect(others).toEqual([true, true, false]);
});

test("a paused client adds no counter for each username that it invents", async () => {
  await take("192.0.2.28", perAddress);
  const before = await bed.db.$count(counters);
  await take("192.0.2.28", perAddress, perUsername("invented"));
  expect(await bed.db.$count(counters)).toBe(before);
});

test("a try from an earlier window is not given back to a later one", async () => {
  const { refund } = await take("192.0.2.30", perAddress);
  bed.advance({ minutes: 15 });
  await take("192.0.2.30", perAddress);
  await refund();
  expect((await take("192.0.2.30", perAddress)).ok).toBe(false);
});

test("taking and giving back in parallel, in any order of limits, neither deadlocks nor loses a try", async () => {
  const limitKeys = [perAddress, perUsername("ben")];
  await race(50, async () => {
    const tries = await take("192.0.2.40", ...limitKeys.reverse());
    if (tries.ok) await tries.refund();
  });
  expect([(await take("192.0.2.40", ...limitKeys)).ok, (await take("192.0.2.40", ...limitKeys)).ok]).toEqual([
    true,
    false,
  ]);
});

test.each([
  [59, "second", 59],
  [61, "minute", 2],
  [7200, "minute", 120],
  [7201, "hour", 3],
])("a wait of %i seconds is rounded up to the %s", (seconds, unit, wait) => {
  expect(pausedFor(seconds).values).toEqual({ unit, wait });
});
