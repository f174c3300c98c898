import { ResultCodeError } from "ldapts";
import type { Log } from "@/lib/base/log";
import type { WriteResult } from "../directory";
import { notStored } from "../refusal";

/**
 * Result codes that mean nothing was changed: not supported, not allowed, referred elsewhere, or no such
 * entry. Any other, such as "unavailable" from a proxy, can come after a write.
 */
const turnedDown = new Set([2, 8, 10, 13, 19, 32, 50, 53]);

/** Throws the fault again if the password may have changed. */
export function notStoredIfTurnedDown(fault: unknown, log: Log): WriteResult {
  if (!(fault instanceof ResultCodeError && turnedDown.has(fault.code))) throw fault;
  log.error({ fault }, "LDAP server turned down a password change");
  return notStored;
}

/** Without the result code that ldapts appends. */
export function serverMessage({ message }: ResultCodeError): string {
  return message.replace(/ ?Code: 0x\w+$/, "");
}
