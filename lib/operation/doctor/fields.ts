import type { CheckResult } from "@/lib/directory/directory";
import { type Facts, findMissingFields, type IdentityField } from "@/lib/rules/identity/fields";

/** Fails if every record lacks a field, as nobody could pass step 1. If only some do, it counts them. */
export function checkFields(fields: IdentityField[], records: Facts[]): CheckResult {
  const name = "identity fields";
  const missing = records.map((record) => findMissingFields(fields, record));
  const inNone = fields.filter((field) => missing.every((lacked) => lacked.includes(field)));
  const read = `Records read: ${records.length}.`;
  if (inNone.length > 0) {
    const advice = `${read} None has ${inNone.join(" or ")}. Supply it, or take it out of identity.fields.`;
    return { name, ok: false, advice };
  }
  const stopped = missing.filter((lacked) => lacked.length > 0).length;
  const lacked = [...new Set(missing.flat())].join(" or ");
  const advice = stopped
    ? `${read} Lacking ${lacked}, and so unable to pass step 1: ${stopped}.`
    : `${read} Each has all that step 1 asks for.`;
  return { name, ok: true, advice };
}
