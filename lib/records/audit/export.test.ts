import { expect, test } from "vitest";
import { cleanUp } from "@/lib/operation/clean-up";
import { openTestBed } from "@/lib/testing";
import { readAuditLog } from "./export";
import { auditStaff } from "./staff";

const auditBy = (bed, actor) =>
  auditStaff(bed, { actor, systemUser: "desk" }, { event: "staff.audit" }, "ok");

test("the export comes in batches, from its start up to but not including its end", async () => {
  await using bed = await openTestBed();
  for (const actor of ["a", "b", "c", "d", "e"]) {
    await auditBy(bed, actor);
    bed.advance({ seconds: 1 });
  }
  const period = { since: new Date("2030-01-15T12:00:01Z"), until: new Date("2030-01-15T12:00:04Z") };
  expect(await Array.fromAsync(readAuditLog(bed, period, 2))).toMatchObject([
    [{ actor: "b", at: "2030-01-15T12:00:01.000Z", systemUser: "desk" }, { actor: "c" }],
    [{ actor: "d" }],
  ]);
});

test("a staff action that names no account is kept as long as one that does", async () => {
  await using bed = await openTestBed();
  await auditBy(bed, "Dana");
  bed.advance({ minutes: 364 * 24 * 60 });
  expect(await cleanUp(bed)).toEqual({});
  bed.advance({ minutes: 24 * 60 });
  expect(await cleanUp(bed)).toEqual({ audit: 1 });
});
