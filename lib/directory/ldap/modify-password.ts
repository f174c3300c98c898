import { BerWriter, type Client, ConstraintViolationError, ResultCodeError } from "ldapts";
import type { Log } from "@/lib/base/log";
import type { WriteResult } from "../directory";
import { notStored, refusedByPolicy } from "../refusal";

/** RFC 3062. The server hashes the password and applies its own policy. */
export const passwordModify = "1.3.6.1.4.1.4203.1.11.1";
const tags = { userIdentity: 0x80, newPassword: 0x82 };

/**
 * Result codes that mean nothing was changed: not supported, not allowed, or no such entry. Any other, such
 * as "unavailable" from a proxy, can come after a write.
 */
const turnedDown = new Set([2, 8, 10, 13, 32, 50, 53]);

export async function modifyPassword(
  client: Client,
  dn: string,
  password: string,
  log: Log,
): Promise<WriteResult> {
  const request = new BerWriter();
  request.startSequence();
  request.writeBuffer(Buffer.from(dn), tags.userIdentity);
  request.writeBuffer(Buffer.from(password), tags.newPassword);
  request.endSequence();
  try {
    await client.exop(passwordModify, request.buffer);
    return { stored: true };
  } catch (fault) {
    if (fault instanceof ConstraintViolationError) return refusedByPolicy(password, serverMessage(fault));
    if (!(fault instanceof ResultCodeError && turnedDown.has(fault.code))) throw fault;
    log.error({ fault }, "LDAP server turned down a password change");
    return notStored;
  }
}

/** Without the result code that ldapts appends. */
function serverMessage({ message }: ResultCodeError): string {
  return message.replace(/ Code: 0x\w+$/, "");
}
