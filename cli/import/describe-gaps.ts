import type { GapCounter } from "@/lib/flows/import/gaps";

/** Empty when every customer can pass step 1. */
export function describeGaps({ gaps, asked }: GapCounter): string {
  if (gaps.customers === 0) return "";
  const lacked = asked.fields.filter((field) => gaps.byField[field]);
  const reasons = lacked.map((field) => `No ${field}: ${gaps.byField[field]}.`);
  const required = lacked.filter((field) => !asked.optional.includes(field));
  const advice = [
    "Supply the missing details.",
    ...(required.length > 0
      ? [`If a customer may have no ${required.join(" or ")}, list it in identity.optional.`]
      : []),
    ...(required.length < lacked.length ? ["A username alone never passes, even with optional fields."] : []),
  ];
  return `Customers who could never pass step 1: ${gaps.customers}. ${reasons.join(" ")}\n${advice.join(" ")}\n`;
}
