import { expect, test, vi } from "vitest";
import { auditEvents, messages } from "@/db/schema";
import { createTestDatabase } from "@/db/testing/database";
import { sampleDetails } from "@/lib/directory/testing/contract";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { readOverview } from "@/lib/records/overview/read";
import { rollUp } from "@/lib/records/overview/roll-up";
import { addCustomer, deliverQueued, openTestBed, visitorAt } from "@/lib/testing";
import { hasStoredIds } from "../directory-change/stored-ids";
import { keepCustomersCounted } from "./customers";
import { addSampleTraffic } from "./sample-traffic";
import { readStatus } from "./status";

const lines = async (bed) => (await bed.metrics.render()).split("\n");

test("status and the metrics give the overview's figures, and no sample for one that is not known", async () => {
  await using bed = await openTestBed();
  expect((await lines(bed)).filter((line) => /^regain_(customers|day_median)/.test(line))).toEqual([]);
  await addCustomer(bed, { questions: [] });
  await visitorAt(bed, "done");
  await keepCustomersCounted(bed);
  const status = await readStatus(bed, "day");
  expect(status).toMatchObject({ customers: 2, enrolled: 1, resets: 1 });
  expect(await readOverview(bed, "day")).toEqual(status);
  expect(await lines(bed)).toEqual(
    expect.arrayContaining([
      "regain_customers 2",
      "regain_customers_enrolled 1",
      'regain_day_step_reached{step="reset"} 1',
      'regain_day_resets{way="answers"} 1',
      "regain_day_without_staff_ratio 1",
      "regain_day_median_seconds 0",
    ]),
  );
});

test("a scrape takes older messages from the roll-up, and the queue as it is", async () => {
  await using bed = await openTestBed();
  const send = async () => deliverQueued(bed, (await visitorAt(bed, "reset")).customer.id, "code");
  await send();
  await visitorAt(bed, "reset");
  bed.advance({ minutes: 1 });
  await rollUp(bed);
  await bed.db.delete(messages);
  await send();
  expect(await lines(bed)).toEqual(
    expect.arrayContaining([
      'regain_outbox_messages{channel="email",status="sent"} 2',
      'regain_outbox_messages{channel="email",status="queued"} 0',
    ]),
  );
});

test("an SQL directory is counted, seldom, and one that cannot count gives null", async () => {
  const DIRECTORY_URL = await createTestDatabase();
  await using members = await createMembers(DIRECTORY_URL);
  await members.add(sampleDetails());
  await using bed = await openTestBed({ config: readRecipe("Postgres"), env: { DIRECTORY_URL } });
  const count = vi.spyOn(bed.directory, "countCustomers");
  await Promise.all([keepCustomersCounted(bed), keepCustomersCounted(bed)]);
  bed.advance({ minutes: 15, seconds: -1 });
  await keepCustomersCounted(bed);
  expect(count).toHaveBeenCalledOnce();
  bed.advance({ seconds: 1 });
  await keepCustomersCounted(bed);
  expect(count).toHaveBeenCalledTimes(2);
  expect(await readOverview(bed, "day")).toMatchObject({ customers: 1, enrolled: 0 });

  count.mockRejectedValue(new Error("down"));
  expect((await readStatus(bed, "day")).customers).toBeNull();
  const directory = { ...bed.directory, countCustomers: undefined };
  expect((await readStatus({ ...bed, directory }, "day")).customers).toBeNull();
});

test("sample traffic is for the demo alone, is marked, and fills the month once", async () => {
  await using bed = await openTestBed();
  await expect(addSampleTraffic({ ...bed, mode: "production" })).rejects.toThrow("demo only");
  expect(await bed.db.$count(auditEvents)).toBe(0);

  await rollUp(bed);
  const visits = (await Promise.all([addSampleTraffic(bed), addSampleTraffic(bed)])).toSorted(
    (a, b) => a - b,
  );
  expect(visits[0]).toBeLessThan(5);
  const overview = await readOverview(bed, "month");
  expect(overview).toMatchObject({ hasSampleTraffic: true, countedFrom: null, completeFrom: null });
  expect(overview.overTime.every(({ resets }) => resets > 0)).toBe(true);
  expect(await hasStoredIds(bed.db)).toBe(false);
});
