import { checkRules, type PasswordReason, type Strength } from "@/lib/rules/password-rules";
import type { Config } from "../config/config";
import type { Wording } from "../wording/wording";
import { listAdvice } from "./advice";
import { famousPhrases } from "./famous-phrases";
import { rateGuessing } from "./guessable";
import { type Finder, findNames, findQuotes, isBuiltOn } from "./known-text";
import { createLeakCheck } from "./leaked";
import { isPersonal, type Person } from "./personal";
import { spell, splitWords } from "./spelling";

/** `reasons` is empty when the password is fine. One of the wrong length has no `strength`. */
type Verdict = { reasons: PasswordReason[]; strength?: Strength };

export type PasswordJudge = (password: string, person: Person) => Verdict;

/** The one judge of new passwords, for the hint while typing and for the refusal. */
export function createPasswordJudge({ password: rules, brand }: Config, wording: Wording): PasswordJudge {
  const isLeaked = createLeakCheck(rules.minLength);
  const findCompany = findNames([brand.name, ...rules.words].flatMap(withItsWords));
  const findPhrases = findQuotes([...famousPhrases, ...listAdvice(wording)]);
  const findEither: Finder = (spelling) => [...findCompany(spelling), ...findPhrases(spelling)];

  function rate(password: string, person: Person): PasswordReason | Exclude<Strength, "weak"> {
    // Normalising can turn one character into 18, and the time taken grows with the length.
    const text = [...password.normalize("NFKC")].slice(0, rules.maxLength).join("");
    const spelling = spell(text);
    if (isPersonal(spelling, person)) return "password.personal";
    if (isBuiltOn(spelling, findEither)) {
      return findCompany(spelling).length > findPhrases(spelling).length
        ? "password.company"
        : "password.common";
    }
    const rating = rateGuessing(text, rules.minLength);
    return rating !== "password.repetitive" && isLeaked(password) ? "password.common" : rating;
  }

  return (password, person) => {
    const reasons = checkRules(password, rules);
    if (reasons.includes("password.tooShort") || reasons.includes("password.tooLong")) return { reasons };
    const rating = rate(password, person);
    return rating === "fair" || rating === "strong"
      ? { reasons, strength: rating }
      : { reasons: [...reasons, rating], strength: "weak" };
  };
}

/** "Bank of Utah" also gives Bank and Utah, but not "of". */
function withItsWords(name: string): string[] {
  return [name, ...splitWords(name).filter((word) => !/^[\p{sc=Latin}\p{N}]{1,2}$|^.$/u.test(word))];
}
