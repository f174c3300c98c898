import { foldCase, replaceFrom, simplifyCharacters } from "./characters";
import { foldText } from "./text";

const transliterate = replaceFrom({ ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa", đ: "dj" });

/**
 * A name with its accents left off, and with them spelled out: Müller gives muller and mueller. The reverse
 * (ue to u) is never done, so Bauer and Baur stay two names.
 */
export function spellName(name: string): [string, string] {
  return [foldText(name), foldText(transliterate(foldCase(simplifyCharacters(name))))];
}
