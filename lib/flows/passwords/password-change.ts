import type { Queryable } from "@/db/client";
import type { Attempt } from "@/lib/records/audit/audit";
import type { Customer } from "@/lib/rules/customer";
import type { Outcome } from "@/lib/rules/outcome";

export type PasswordChange = {
  customer: Customer;
  password: string;
  attempt: Attempt;
  /** Locks the recovery or session that allows the change. False if it has ended. */
  isPermitted(tx: Queryable): Promise<boolean>;
};

/** `replaced` is false, with nothing written, when another request got there first. */
export type ChangeOutcome = Outcome<{ replaced: boolean }>;
