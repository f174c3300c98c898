import type { CheckResult } from "@/lib/directory/directory";
import { type Asked, type Facts, findMissingFields } from "@/lib/rules/identity/fields";

/** A field that some records lack stops those customers. One that all lack stops everyone. */
export function checkFields(asked: Asked, records: Facts[]): CheckResult {
  const name = "identity fields";
  const missing = records.map((record) => findMissingFields(asked, record));
  const inNone = asked.fields.filter((field) => missing.every((lacked) => lacked.includes(field)));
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
