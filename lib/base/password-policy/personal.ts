import { spellName } from "@/lib/rules/identity/names";
import { foldText } from "@/lib/rules/identity/text";
import { findNames, isBuiltOn } from "./known-text";
import { type Spelling, splitWords } from "./spelling";

export type Person = { username: string; email?: string; lastName?: string };

// These scripts have no spaces to show where a name ends, and two of their characters are not chance.
const unspacedName = /^[\p{sc=Han}\p{sc=Hangul}]{2}|^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}ー]{3}/u;

/** Whether the customer's username, email address or last name is a word of the password, or its basis. */
export function isPersonal(password: Spelling, person: Person): boolean {
  const words = splitWords(password.characters.join("")).map(foldText);
  const terms = listTerms(person);
  return terms.some((term) => hasWord(words, term)) || isBuiltOn(password, findNames(terms.filter(isLong)));
}

function listTerms({ username, email = "", lastName = "" }: Person): string[] {
  const mailboxes = [username, email].map((address) => address.replace(/[+@].*/s, ""));
  // García and López each count, but not the de or van of a longer name.
  const nameParts = lastName
    .split(/[\s\p{Pd}]+/u)
    .flatMap(spellName)
    .filter((part) => isLong(part) || unspacedName.test(part));
  const terms = [...[username, email, ...mailboxes].map(foldText), ...spellName(lastName), ...nameParts];
  return [...new Set(terms)].filter((term) => term.length > 1);
}

/** Short names such as Li and Ng appear among random characters by chance. */
function isLong(term: string): boolean {
  return term.length >= 4;
}

/** A term may span words, as ana.ruiz does. */
function hasWord(words: string[], term: string): boolean {
  if (unspacedName.test(term)) return words.some((word) => word.includes(term));
  return words.some((_, first) => {
    let span = "";
    for (let at = first; at < words.length && span.length < term.length && term.startsWith(span); at++) {
      span += words[at];
    }
    return span === term;
  });
}
