import { afterAll, describe, expect, test } from "vitest";
import { verifyHash } from "@/lib/base/hashing/formats";
import { openDriver } from "@/lib/directory/sql/driver";
import { addEnrolled } from "@/lib/directory/testing/contract";
import { newPassword, openTestBed, Visitor, visitorAt } from "@/lib/testing";
import { runMariaDb } from "../support/mariadb";
import { createShopDatabase, runPostgres } from "../support/postgres";

// Debian has no .NET. This runs the preset on a table with Identity's columns, and published vectors test the hash.
const running = new AsyncDisposableStack();
afterAll(() => running.disposeAsync());
const postgres = running.use(await runPostgres()).url;
const databases = [
  { name: "Postgres", url: await createShopDatabase(postgres), quote: '"', instant: "timestamptz" },
  { name: "MariaDB", url: running.use(await runMariaDb()).url, quote: "`", instant: "datetime(6)" },
];

describe.each(databases)("ASP.NET Identity's table on $name", async ({ url, quote, instant }) => {
  const driver = running.adopt(await openDriver(url, 10), (driver) => driver.close());
  const run = (statement, values) =>
    driver.read(AbortSignal.timeout(10_000), (run) => run(statement.replaceAll('"', quote), values));
  await run(`create table "AspNetUsers" (
    "Id" varchar(255) primary key, "UserName" varchar(256), "Email" varchar(256), "PasswordHash" text,
    "SecurityStamp" text, "ConcurrencyStamp" text, "PhoneNumber" text, "PhoneNumberConfirmed" boolean,
    "LockoutEnd" ${instant}, "LockoutEnabled" boolean, "AccessFailedCount" int)`);
  const databaseUrl = running.use(await runPostgres()).url;
  const config = { directory: { preset: "aspnet-identity" } };
  const bed = running.use(await openTestBed({ databaseUrl, config, env: { DIRECTORY_URL: url } }));

  function addLockedUntil(lockoutEnd) {
    async function add({ username, email }) {
      const id = crypto.randomUUID();
      await run(
        `insert into "AspNetUsers" values (:id, :username, :email, 'old', 'old', 'old', '+12025550143', false, ${lockoutEnd}, true, 2)`,
        { id, username, email },
      );
      return id;
    }
    return addEnrolled({ bed, add });
  }
  const rowOf = async ({ id }) => (await run('select * from "AspNetUsers" where "Id" = :id', { id })).rows[0];

  test("a reset stores the hash, changes both stamps and clears a lockout, for that customer alone", async () => {
    const customer = await addLockedUntil("current_timestamp + interval '5' minute");
    const other = await addLockedUntil("null");
    const othersRow = await rowOf(other);
    expect(await (await visitorAt(bed, "reset", customer)).reset()).toBe("ok");

    const stamp = expect.stringMatching(/^[\da-f-]{36,}$/);
    const row = await rowOf(customer);
    expect(row).toMatchObject({
      SecurityStamp: stamp,
      ConcurrencyStamp: stamp,
      LockoutEnd: null,
      AccessFailedCount: 0,
    });
    expect(await verifyHash(row.PasswordHash, newPassword)).toBe(true);
    expect(await rowOf(other)).toEqual(othersRow);
  });

  test("an account that is locked out for good cannot be recovered", async () => {
    const customer = await addLockedUntil("'9999-12-31'");
    expect(await new Visitor(bed, customer).identify()).toBe("identity.mismatch");
  });

  test("a phone number gets codes only once it is confirmed", async () => {
    const { id } = await addLockedUntil("null");
    expect((await bed.directory.findById(id)).phone).toBeUndefined();
    await run('update "AspNetUsers" set "PhoneNumberConfirmed" = true where "Id" = :id', { id });
    expect((await bed.directory.findById(id)).phone).toBe("+12025550143");
  });
});
