import { pipeline } from "node:stream/promises";
import { z } from "zod";
import { type AuditRow, asCsv, type Period, readAuditLog } from "@/lib/records/audit/export";
import { auditStaff } from "@/lib/records/audit/staff";
import { addMinutes } from "@/lib/rules/time";
import { withDatabase } from "../runtime/with-database";
import { type Arguments, type Command, UsageError } from "../terminal/command";
import { printableJson } from "../terminal/format";
import { readStaff, staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Export the audit log as CSV or JSON",
  options: {
    since: { value: "WHEN", help: "From this day in UTC (2030-01-15) or time (2030-01-15T09:30:00-05:00)" },
    until: { value: "WHEN", help: "To the end of this day in UTC, or up to this time" },
    ...staffOptions,
  },
  async run({ options }) {
    const [period, staff] = [readPeriod(options), readStaff(options)];
    const format = options.json ? asJson : asCsv;
    await withDatabase(async (services) => {
      // Recorded before the export, so that an interrupted export is in the audit log too.
      await auditStaff(services, staff, { event: "staff.audit" }, "ok");
      await pipeline(format(readAuditLog(services, period)), process.stdout, { end: false });
    }, "none");
    return 0;
  },
};

function readPeriod(options: Arguments["options"]): Period {
  const [since, until] = [readTime(options, "since"), readTime(options, "until")];
  if (since && until && since >= until) throw new UsageError("--since must be before --until.");
  return { since, until };
}

function readTime(options: Arguments["options"], name: keyof Period): Date | undefined {
  const text = options[name];
  if (typeof text !== "string") return undefined;
  if (z.iso.date().safeParse(text).success) return addMinutes(new Date(text), name === "until" ? 24 * 60 : 0);
  if (z.iso.datetime({ offset: true }).safeParse(text).success) return new Date(text);
  throw new UsageError(
    `--${name} needs a real day, such as 2030-01-15, or a time with its zone, such as 2030-01-15T09:30:00Z.`,
  );
}

async function* asJson(batches: AsyncIterable<AuditRow[]>): AsyncIterable<string> {
  let separator = "";
  yield "[";
  for await (const rows of batches) {
    if (rows.length > 0) yield `${separator}\n${rows.map(printableJson).join(",\n")}`;
    separator = ",";
  }
  yield "\n]\n";
}
