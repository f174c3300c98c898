import { checkRules, type PasswordReason, type PasswordRules } from "@/lib/rules/password-rules";
import { checkGuessable } from "./guessable";
import { isPersonal, type Person } from "./personal";

/** Every reason to refuse a new password, wherever it is set. Empty when the password is fine. */
export function checkPassword(password: string, rules: PasswordRules, person: Person): PasswordReason[] {
  const reasons = checkRules(password, rules);
  // The checks below would add nothing for a password that is too short, and be slow for one that is too
  // long.
  if (reasons.includes("password.tooShort") || reasons.includes("password.tooLong")) return reasons;
  if (isPersonal(password, person)) reasons.push("password.personal");
  const guessable = checkGuessable(password, rules.minLength);
  return guessable ? [...reasons, guessable] : reasons;
}
