import { expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { openTestBed, race, testSecret, Visitor, visitorAt, wrongCode } from "@/lib/testing";

const newSecret = "another secret for tests after a rotation";

test("instances that start at once on an empty database share its customers, recoveries and tries", async () => {
  const databaseUrl = await createTestDatabase();
  await using instances = new AsyncDisposableStack();
  const beds = await Promise.all(
    [1, 2, 3].map(async () => instances.use(await openTestBed({ databaseUrl }))),
  );
  const { customer, token } = await visitorAt(beds[0], "reset");
  const visitors = beds.map((bed) => Object.assign(new Visitor(bed, customer), { token }));
  let turn = 0;
  const replies = await race(30, () => visitors[turn++ % 3].reset({ code: wrongCode }));
  expect(replies).toEqual({ "code.wrong": 5, "limit.reached": 25 });
});

test("a running recovery and its code survive a rotation of the secret", async () => {
  await using before = await openTestBed();
  const { customer, token } = await visitorAt(before, "reset");
  await using after = await openTestBed({
    databaseUrl: before.databaseUrl,
    secrets: [newSecret, testSecret],
  });
  const visitor = Object.assign(new Visitor(after, customer), { token });
  expect(await visitor.reset()).toBe("ok");
  await expect(openTestBed({ databaseUrl: before.databaseUrl, secrets: [newSecret] })).rejects.toThrow(
    /^REGAIN_SECRET: /,
  );
});

test("a database that cannot be opened stops the start and names the key", async () => {
  const databaseUrl = `${await createTestDatabase()}_missing`;
  await expect(openTestBed({ databaseUrl })).rejects.toThrow(
    /^DATABASE_URL: cannot connect .*does not exist/,
  );
});

test("a database that a newer build has migrated stops the start", async () => {
  await using newer = await openTestBed();
  await newer.db.$client`insert into regain.migrations (hash, created_at) values ('', 9e12)`;
  await expect(openTestBed({ databaseUrl: newer.databaseUrl })).rejects.toThrow(/^DATABASE_URL: A newer/);
});
