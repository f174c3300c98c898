import { z } from "zod";
import { type AuditFilter, asCsv, readAuditLog, searchAuditLog } from "@/lib/records/audit/export";
import { auditStaff } from "@/lib/records/audit/staff";
import { maskIpAddress } from "@/lib/records/limits/network";
import type { AuditPage, AuditSearch, DeskProblem } from "@/lib/rules/desk";
import { addMinutes } from "@/lib/rules/time";
import { accountIdOf } from "./reference";
import type { StaffContext } from "./session";

const pageSize = 50;

const day = z.iso
  .date("Enter a real day, such as 2030-01-15")
  .regex(/^[12]/, "Enter a year from 1000 to 2999")
  .optional();
const text = z
  .string("Give this once")
  .regex(/^\P{Cc}{1,400}$/u, "Use one line of up to 400 characters")
  .optional();
const searchSchema = z
  .object({ since: day, until: day, event: text, outcome: text, actor: text, customer: text })
  .refine(({ since, until }) => !since || !until || since <= until, {
    path: ["until"],
    error: "Enter a last day that is not before the first",
  });

type Query = Record<string, unknown>;
type Read = { search: AuditSearch; filter?: AuditFilter; problems: DeskProblem[] };

/** Days are whole days in UTC, as for `regain audit`. With problems there is no filter. */
function readSearch(context: StaffContext, query: Query): Read {
  const given = Object.entries(query).map(([name, value]) => [
    name,
    (typeof value === "string" ? value.trim() : value) || undefined,
  ]);
  const { data: search, error } = searchSchema.safeParse(Object.fromEntries(given));
  if (!search) {
    const typed = given.filter(([name, value]) => name !== "before" && typeof value === "string");
    const problems = error.issues.map(({ path, message }) => ({
      reason: "input.invalid",
      field: String(path[0]),
      message,
    }));
    return { search: Object.fromEntries(typed), problems };
  }
  const { since, until, customer, ...rest } = search;
  const accountId = customer && accountIdOf(context, customer);
  if (customer && !accountId) {
    return {
      search: { ...search, customer: undefined },
      problems: [
        { reason: "customer.unknown", message: "That customer is from an earlier session. Find them again." },
      ],
    };
  }
  const period = {
    since: since ? new Date(since) : undefined,
    until: until ? addMinutes(new Date(until), 24 * 60) : undefined,
  };
  return { search, filter: { ...rest, ...period, accountId }, problems: [] };
}

export async function searchAudit(context: StaffContext, query: Query): Promise<AuditPage> {
  const { search, filter, problems } = readSearch(context, query);
  if (!filter) return { search, problems, lines: [] };
  const before = z.coerce.number().int().positive().safeParse(query.before).data;
  const rows = await searchAuditLog(context, filter, { size: pageSize + 1, before });
  await auditStaff(context, context.staff, { event: "staff.search", accountId: filter.accountId }, "ok");
  const lines = rows
    .slice(0, pageSize)
    .map(({ id, at, event, outcome, actor, address, ticket, recoveryId }) => ({
      id,
      at: at ?? "",
      event: event ?? "",
      outcome: outcome ?? "",
      from: actor ?? maskIpAddress(address) ?? null,
      ticket,
      recovery: recoveryId?.slice(0, 8) ?? null,
    }));
  return { search, problems, lines, before: rows.length > pageSize ? lines.at(-1)?.id : undefined };
}

/** The same CSV as `regain audit` writes. Undefined for a search with problems. */
export async function exportAudit(
  context: StaffContext,
  query: Query,
): Promise<AsyncIterable<string> | undefined> {
  const { filter } = readSearch(context, query);
  if (!filter) return undefined;
  // Recorded first, so that an interrupted export is in the audit log too.
  await auditStaff(context, context.staff, { event: "staff.audit", accountId: filter.accountId }, "ok");
  return asCsv(readAuditLog(context, filter));
}
