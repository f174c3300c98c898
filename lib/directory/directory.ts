import type { Queryable } from "@/db/client";
import type { customers } from "@/db/schema";
import type { Customer } from "@/lib/rules/customer";
import type { Problem } from "@/lib/rules/outcome";

/** One line of `regain doctor`. */
export type CheckResult = { name: string; ok: boolean; advice: string };

type Reader = {
  /**
   * Tries the spelling as typed, and then the cleaned ones. Undefined also when two records match, because
   * either could be the wrong customer.
   */
  findByUsername(username: string): Promise<Customer | undefined>;
  findById(id: string): Promise<Customer | undefined>;
  /** Takes as long for an unknown customer, so that timing does not reveal who has an account. */
  verifyPassword(customer: Customer | undefined, password: string): Promise<boolean>;
  /** For reports. A directory that cannot be listed has neither of these two. */
  countCustomers?(): Promise<number>;
  sampleCustomers?(size: number): Promise<Customer[]>;
};

/** Regain's own tables, which can share its transaction. */
export type BuiltInDirectory = Reader & {
  /** For a row that was read together with others. */
  openRow(row: typeof customers.$inferSelect): Customer;
  /** Answers with the new revision. Undefined, with nothing written, if the customer has changed since being read. */
  storePassword(tx: Queryable, customer: Customer, hash: string): Promise<string | undefined>;
};

/** `stored: false` guarantees that the password has not changed. */
export type WriteResult = { stored: true } | { stored: false; problem: Problem };

/** The company's own store. */
export type OutsideDirectory = Reader & {
  /** The longest that any call takes before it throws. */
  timeoutSeconds: number;
  /** Why the store could not hold this password, where that is known without asking it. */
  findPasswordProblem?(password: string): Problem | undefined;
  /** Throws when it cannot tell whether the password was changed. `writeId` is new for each attempt. */
  writePassword(customer: Customer, password: string, writeId: string): Promise<WriteResult>;
  /** Changes nothing. */
  check(): Promise<CheckResult[]>;
  /** Whether this customer's password could be written. Changes nothing. */
  rehearseWrite?(customer: Customer): Promise<CheckResult>;
  /** Whether finding a username reads a whole table, where the store can tell. */
  scansForUsername?(): Promise<boolean>;
  close(): Promise<void>;
};

/** Where customers and their passwords live. */
export type Directory = BuiltInDirectory | OutsideDirectory;

export function isOutside(directory: Directory): directory is OutsideDirectory {
  return "writePassword" in directory;
}
