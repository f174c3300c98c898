import { type OldKey, type Rotation, rotate } from "@/lib/records/keys/rotate";
import { withDatabase } from "../runtime/with-database";
import type { Command } from "../terminal/command";

export const command: Command = {
  summary: "Re-encrypt stored data with the first secret, and say which others are still needed",
  options: { json: { help: "Print the report as JSON" } },
  async run({ options }) {
    const rotation = await withDatabase(rotate, "none");
    console.log(options.json ? JSON.stringify(rotation) : describeRotation(rotation));
    return rotation.oldKeys.some((key) => key.sealedValues > 0) ? 1 : 0;
  },
};

function describeRotation({ newestKey, resealed, oldKeys }: Rotation): string {
  return [
    `Values re-encrypted with key ${newestKey}, the first secret:`,
    ...Object.entries(resealed).map(([column, count]) => `  ${column.padEnd(32)}${count}`),
    ...(oldKeys.length > 0 ? oldKeys.map(describeOldKey) : ["REGAIN_SECRET holds no older secret."]),
  ].join("\n");
}

function describeOldKey({ id, position, sealedValues, neededUntil }: OldKey): string {
  if (!position) return `Key ${id} is not in REGAIN_SECRET. Values that cannot be read: ${sealedValues}.`;
  const key = `Secret ${position} (key ${id})`;
  if (sealedValues > 0) {
    return `${key} is still needed. Values in use or damaged: ${sealedValues}. Run this again.`;
  }
  if (neededUntil) return `${key} is needed until ${neededUntil.toISOString()}, for codes and cookies.`;
  return `${key} is no longer needed.`;
}
