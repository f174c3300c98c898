import { expect, test } from "vitest";
import { connect } from "@/db/client";
import { createTestDatabase } from "@/db/testing/database";
import { openTestBed } from "@/lib/testing";

const outlastDeadline = "pg_sleep(5.5)";

test("pg-boss's schema may take longer to install than a customer's query may", async () => {
  const databaseUrl = await createTestDatabase();
  await using sql = connect(databaseUrl).$client;
  await sql.unsafe(`
    create function slow_down() returns event_trigger language plpgsql as $$ begin
      if current_query() like '%regain_jobs%' then perform ${outlastDeadline}; end if;
    end $$;
    create event trigger slow_down on ddl_command_start when tag in ('CREATE SCHEMA') execute function slow_down()`);
  await using _ = await openTestBed({ databaseUrl });
  expect(await sql`select name from regain_jobs.queue`).toContainEqual({ name: "email-codes" });
});

test("so may a migration that pg-boss runs in the background", async () => {
  await using before = await openTestBed();
  const sql = before.db.$client;
  await sql`insert into regain_jobs.bam (name, version, table_name, command)
    values ('slow', 1, 'job', ${`select ${outlastDeadline}`})`;
  // pg-boss looks for such work once a minute.
  await sql`update regain_jobs.version set bam_on = null`;
  await using _ = await openTestBed({ databaseUrl: before.databaseUrl });
  await expect
    .poll(() => sql`select status from regain_jobs.bam where name = 'slow'`)
    .toEqual([{ status: "completed" }]);
});

test("a queue that a newer build has migrated stops the start", async () => {
  await using newer = await openTestBed();
  await newer.db.$client`update regain_jobs.version set version = version + 1`;
  await expect(openTestBed({ databaseUrl: newer.databaseUrl })).rejects.toThrow(/^DATABASE_URL: A newer/);
});
