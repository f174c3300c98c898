import type { Client, Entry, Filter } from "ldapts";
import type { Log } from "@/lib/base/log";
import type { Problem } from "@/lib/rules/outcome";
import type { CheckResult, WriteResult } from "../directory";

/** Whether a write would be allowed. `ok` is also true where the server cannot tell. */
export type Rehearsal = Omit<CheckResult, "name">;

/** What Active Directory does differently from other servers. */
export type Dialect = {
  /** Holds whatever `directory.filter` says. */
  requiredFilter?: Filter;
  /** The attributes that `isDisabled` reads. */
  stateAttributes: string[];
  isDisabled(entry: Entry, now: Date): boolean;
  findPasswordProblem?(password: string): Problem | undefined;
  setPassword(client: Client, dn: string, password: string, log: Log): Promise<WriteResult>;
  rehearse(client: Client, dn: string): Promise<Rehearsal>;
};
