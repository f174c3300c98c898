import { Attribute, Change, type Client, type Entry, FilterParser, ResultCodeError } from "ldapts";
import type { Log } from "@/lib/base/log";
import type { Problem } from "@/lib/rules/outcome";
import type { WriteResult } from "../directory";
import { textsOf } from "./attributes";
import type { Dialect } from "./dialect";
import { readResetRights } from "./reset-rights";
import { notStoredIfTurnedDown } from "./turned-down";

/** Administrators, and the Account, Server, Print and Backup Operators. By SID, because their names are translated. */
const privilegedGroups = [544, 548, 549, 550, 551].map((group) => `<SID=S-1-5-32-${group}>`);

/** Whoever reads an administrator's mail must not gain the domain by it. */
const privileged = [
  "(isCriticalSystemObject=TRUE)",
  "(adminCount=1)",
  // Windows sets adminCount up to an hour late, and Samba never does. This rule follows nested groups.
  ...privilegedGroups.map((group) => `(memberOf:1.2.840.113556.1.4.1941:=${group})`),
  // memberOf leaves out the primary group. These are the Domain, Schema and Enterprise Admins.
  ...[512, 518, 519].map((group) => `(primaryGroupID=${group})`),
];

const accountFlags = { disabled: 0x2, smartCardRequired: 0x4_0000 };
const millisecondsFrom1601To1970 = 11_644_473_600_000;
const longestPassword = 256;

export const activeDirectory: Dialect = {
  requiredFilter: FilterParser.parseString(`(!(|${privileged.join("")}))`),
  stateAttributes: ["userAccountControl", "accountExpires"],
  isDisabled,
  findPasswordProblem,
  setPassword,
  rehearse: readResetRights,
};

/** Whether the domain would refuse even a right password. A lockout does not count, because a reset lifts it. */
function isDisabled(entry: Entry, now: Date): boolean {
  // Fails closed: an account whose flags cannot be read counts as disabled.
  const [flags = accountFlags.disabled] = textsOf(entry, "userAccountControl").map(Number);
  if (flags & (accountFlags.disabled | accountFlags.smartCardRequired)) return true;
  // In tenths of a microsecond since 1601. Zero means never.
  const [expires = 0] = textsOf(entry, "accountExpires").map(Number);
  return expires !== 0 && expires / 10_000 - millisecondsFrom1601To1970 <= now.getTime();
}

function findPasswordProblem(password: string): Problem | undefined {
  // Logins that are written in C stop reading at a NUL.
  if (password.includes("\0")) return { reason: "password.refused", field: "password" };
  // Windows counts UTF-16 units, as `length` does, so an emoji takes two.
  if (password.length <= longestPassword) return undefined;
  const maxLength = [...password.slice(0, longestPassword + 1)].length - 1;
  return { reason: "password.tooLong", field: "password", values: { maxLength } };
}

async function setPassword(client: Client, dn: string, password: string, log: Log): Promise<WriteResult> {
  try {
    // One request, so that the password never changes while the account stays locked.
    await client.modify(dn, [
      replace("unicodePwd", Buffer.from(`"${password}"`, "utf16le")),
      replace("lockoutTime", Buffer.from("0")),
    ]);
    return { stored: true };
  } catch (fault) {
    // ERROR_PASSWORD_RESTRICTION. Windows does not say which rule was broken.
    if (fault instanceof ResultCodeError && fault.message.startsWith("0000052D")) {
      return { stored: false, problem: { reason: "password.refusedByDomain", field: "password" } };
    }
    return notStoredIfTurnedDown(fault, log);
  }
}

function replace(type: string, value: Buffer): Change {
  return new Change({ operation: "replace", modification: new Attribute({ type, values: [value] }) });
}
