import { toAsciiDigits } from "@/lib/rules/identity/characters";
import { cleanText, removeInvisible } from "@/lib/rules/identity/clean";
import { normaliseUsername } from "@/lib/rules/identity/text";
import { withAsciiDomain, withUnicodeDomain } from "./email-domain";

/** Nearly every username. It has one spelling, so it costs one look-up. */
const plainAscii = /^(?!.*xn--)[ -~]*$/i;

/**
 * One text for all the spellings of a username or an email address. Every limit counts by it, so that another
 * spelling brings no more tries. Two customers may share it, so it never picks a customer.
 */
export function looseUsername(text: string): string {
  const released = normaliseUsername(text);
  if (plainAscii.test(released)) return released;
  return withAsciiDomain(simplify(withUnicodeDomain(simplify(released))));
}

/** The spellings under which a typed username may be stored, the closest first. */
export function spellUsername(typed: string): string[] {
  if (plainAscii.test(typed)) return [typed.trim()];
  const [cleaned, loose] = [cleanText(typed), looseUsername(typed)];
  const others = [cleaned, loose].flatMap((text) => [text, withAsciiDomain(text), withUnicodeDomain(text)]);
  const byKey = Map.groupBy([typed.trim(), ...others, removeInvisible(typed)], normaliseUsername);
  // A spelling that counted under another limit would give a guesser new tries at that customer.
  return [...byKey.values()].map(([first = ""]) => first).filter((text) => looseUsername(text) === loose);
}

/** Phones and word processors also swap in their own digits, dashes and apostrophes. */
function simplify(text: string): string {
  const plain = toAsciiDigits(cleanText(text.replace(/\p{DI}/gu, "")));
  return normaliseUsername(plain.replace(/[\u2010-\u2015\u2212]/g, "-").replace(/[‘’]/g, "'"));
}
