import { BerWriter, type Client, ConstraintViolationError } from "ldapts";
import type { Log } from "@/lib/base/log";
import type { WriteResult } from "../directory";
import { refusedByPolicy } from "../refusal";
import { notStoredIfTurnedDown, serverMessage } from "./turned-down";

/** RFC 3062. The server hashes the password and applies its own policy. */
export const passwordModify = "1.3.6.1.4.1.4203.1.11.1";
const tags = { userIdentity: 0x80, newPassword: 0x82 };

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
    return notStoredIfTurnedDown(fault, log);
  }
}
