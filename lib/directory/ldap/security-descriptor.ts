// Reads the access list of a Windows security descriptor. The layouts are in MS-DTYP, section 2.4.

import { guidToText } from "./guid";

type AccessEntry = { allows: boolean; mask: number; right?: string; sid: Buffer };

const entryTypes = { allow: 0, deny: 1, allowObject: 5, denyObject: 6 };
const inheritOnly = 0x08;
const controlAccess = 0x100;

/** Whether someone with these SIDs holds the extended right. The first entry that applies decides. */
export function grantsRight(descriptor: Buffer, sids: Buffer[], right: string): boolean {
  const deciding = readAccessList(descriptor).find(
    (entry) =>
      entry.mask & controlAccess &&
      // An entry that names no right covers all of them.
      (entry.right ?? right) === right &&
      sids.some((sid) => sid.equals(entry.sid)),
  );
  return deciding?.allows ?? false;
}

function readAccessList(descriptor: Buffer): AccessEntry[] {
  const start = descriptor.readUInt32LE(16);
  const entries: AccessEntry[] = [];
  let rest = descriptor.subarray(start + 8);
  for (let left = start && descriptor.readUInt16LE(start + 4); left > 0; left--) {
    const size = rest.readUInt16LE(2);
    const entry = readEntry(rest.subarray(0, size));
    if (entry) entries.push(entry);
    rest = rest.subarray(size);
  }
  return entries;
}

function readEntry(bytes: Buffer): AccessEntry | undefined {
  const [type, flags, mask] = [bytes.readUInt8(0), bytes.readUInt8(1), bytes.readUInt32LE(4)];
  if (flags & inheritOnly || !Object.values(entryTypes).includes(type)) return undefined;
  const allows = type === entryTypes.allow || type === entryTypes.allowObject;
  if (type === entryTypes.allow || type === entryTypes.deny) return { allows, mask, sid: bytes.subarray(8) };

  // Two GUIDs may come before the SID: the right, and the class of objects that inherit the entry.
  const present = bytes.readUInt32LE(8);
  const [hasRight, hasClass] = [present & 1, (present >> 1) & 1];
  const right = hasRight ? guidToText(bytes.subarray(12, 28)) : undefined;
  return { allows, mask, right, sid: bytes.subarray(12 + 16 * (hasRight + hasClass)) };
}
