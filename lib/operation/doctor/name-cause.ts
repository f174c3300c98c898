import { DrizzleQueryError } from "drizzle-orm/errors";

/** A fault and its causes, for an operator to read. A failed query's parameters are left out. */
export function nameCause(fault: unknown): string {
  if (!(fault instanceof Error)) return String(fault);
  const own = fault instanceof DrizzleQueryError ? "A database query failed" : wordsOf(fault);
  const cause = fault.cause instanceof Error ? nameCause(fault.cause) : "";
  return own.includes(cause) ? own : `${own}: ${cause}`;
}

function wordsOf({ name, message, code }: NodeJS.ErrnoException): string {
  // Postgres quotes the offending value in its class 22, "data exception".
  if (name === "PostgresError" && code?.startsWith("22")) return `a value was refused (SQLSTATE ${code})`;
  // Node gives no message when every address of a host has refused.
  return message || code || name;
}
