import { userInfo } from "node:os";
import type { Staff } from "@/lib/records/audit/staff";
import { type Arguments, type Command, UsageError } from "./command";

/** Every audited subcommand takes these. */
export const staffOptions = {
  by: { value: "NAME", help: "Who is doing this, for the audit log (default: the system user)" },
  json: { help: "Print the result as JSON" },
} satisfies Command["options"];

export function readStaff({ by }: Arguments["options"]): Staff {
  const systemUser = process.env.SUDO_USER || findSystemUser();
  if (typeof by !== "string") return { actor: systemUser, systemUser };
  if (!/^\P{Cc}{1,100}$/u.test(by.trim())) {
    throw new UsageError("--by needs a name: one line of 1 to 100 characters.");
  }
  return { actor: by.trim(), systemUser };
}

function findSystemUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number that has no name.
    return `uid ${process.getuid?.()}`;
  }
}
