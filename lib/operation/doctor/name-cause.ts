import { DrizzleQueryError } from "drizzle-orm/errors";

/** A fault and its causes, for an operator to read. A failed query's parameters are left out. */
export function nameCause(fault: unknown): string {
  if (!(fault instanceof Error)) return String(fault);
  const own = fault instanceof DrizzleQueryError ? "A database query failed" : messageOf(fault);
  const cause = fault.cause instanceof Error ? nameCause(fault.cause) : "";
  return own.includes(cause) ? own : `${own}: ${cause}`;
}

function messageOf({ name, message, code }: NodeJS.ErrnoException): string {
  // Postgres errors of class 22, "data exception", quote the value, which may be a customer's.
  if (name === "PostgresError" && code?.startsWith("22")) return `a value was refused (SQLSTATE ${code})`;
  // Node gives no message when every address of a host has refused.
  return message || code || name;
}
