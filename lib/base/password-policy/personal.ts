import { spellName } from "@/lib/rules/identity/names";
import { foldText } from "@/lib/rules/identity/text";

export type Person = { username: string; email?: string; lastName?: string };

// Words end at punctuation, where letters meet digits, and inside camelCase.
const wordPattern = /\p{N}+|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|(?:\p{Lu}\p{M}*(?!\p{Ll}))+/gu;

/** Whether the password holds the customer's username, email address or last name. */
export function isPersonal(password: string, person: Person): boolean {
  const words = (password.normalize("NFKC").match(wordPattern) ?? []).map(foldText);
  return listTerms(person).some((term) => containsTerm(words, term));
}

function listTerms({ username, email = "", lastName = "" }: Person): string[] {
  const mailboxes = [username, email].map((address) => address.replace(/[+@].*/s, ""));
  // García and López each count, but not the de or van of a longer name.
  const nameParts = lastName
    .split(/[\s\p{Pd}]+/u)
    .flatMap(spellName)
    .filter(isDistinctive);
  const terms = [...[username, email, ...mailboxes].map(foldText), ...spellName(lastName), ...nameParts];
  return [...new Set(terms)].filter((term) => term.length > 1);
}

/** Short names such as Li and Ng appear inside other words by chance. Ruiz and 田中 do not. */
function isDistinctive(term: string): boolean {
  return term.length >= 4 || /^[\p{sc=Han}\p{sc=Hangul}]{2}/u.test(term);
}

function containsTerm(words: string[], term: string): boolean {
  const distinctive = isDistinctive(term);
  if (distinctive && words.some((word) => word.includes(term))) return true;
  // A term may span words (ana.ruiz), but only from the start of one: "with all" does not hold Hall.
  return words.some((_, first) => {
    let span = "";
    for (let at = first; at < words.length && span.length < term.length && term.startsWith(span); at++) {
      span += words[at];
    }
    return distinctive ? span.startsWith(term) : span === term;
  });
}
