import { type BerWriter, type Client, Control, type Entry } from "ldapts";
import { bytesOf, textsOf } from "./attributes";
import type { Rehearsal } from "./dialect";
import { grantsRight } from "./security-descriptor";

const resetPasswordRight = "00299570-246d-11d0-a768-00aa006e0529";

/** Without it the server takes the request to include the audit list, and leaves the descriptor out. */
class AccessListOnly extends Control {
  constructor() {
    super("1.2.840.113556.1.4.801");
  }

  protected override writeControl(writer: BerWriter): void {
    // SEQUENCE { INTEGER 4 }, in an octet string.
    writer.writeBuffer(Buffer.of(0x30, 3, 2, 1, 4), 0x04);
  }
}

/**
 * Active Directory has no trial write, so this reads Regain's rights. allowedAttributesEffective covers
 * lockoutTime. The right to reset a password is not an attribute's, and only the access list shows it.
 */
export async function readResetRights(client: Client, dn: string): Promise<Rehearsal> {
  const account = await read(client, dn, "nTSecurityDescriptor", "allowedAttributesEffective");
  const [descriptor] = bytesOf(account, "nTSecurityDescriptor");
  const ownSids = bytesOf(await read(client, "", "tokenGroups"), "tokenGroups");
  const canTell = descriptor !== undefined && ownSids.length > 0;

  const lacking = [
    canTell && !grantsRight(descriptor, ownSids, resetPasswordRight) && '"Reset password"',
    !textsOf(account, "allowedAttributesEffective").includes("lockoutTime") && '"Write lockoutTime"',
  ].filter(Boolean);
  if (lacking.length > 0) {
    const advice = `The service account lacks ${lacking.join(" and ")}. Delegate that on the customers' OU.`;
    return { ok: false, advice };
  }
  const advice = canTell
    ? "The service account may reset the password and lift a lockout."
    : "Regain may not read the account's permissions, so only a real reset shows whether it may write.";
  return { ok: true, advice };
}

async function read(
  client: Client,
  dn: string,
  binary: string,
  ...others: string[]
): Promise<Entry | undefined> {
  const { searchEntries } = await client.search(
    dn,
    { scope: "base", attributes: [binary, ...others], explicitBufferAttributes: [binary] },
    new AccessListOnly(),
  );
  return searchEntries[0];
}
