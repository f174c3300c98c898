import { checkRules, type PasswordReason, type PasswordRules } from "@/lib/rules/password-rules";
import { checkGuessable } from "./guessable";
import { isPersonal, type Person } from "./personal";

/** Every reason to refuse a new password, wherever it is set. Empty when the password is fine. */
export function checkPassword(password: string, rules: PasswordRules, person: Person): PasswordReason[] {
  const reasons = checkRules(password, rules);
  // Any very short text is guessable, and an oversized one deserves no more work.
  if (reasons.includes("password.tooShort") || reasons.includes("password.tooLong")) return reasons;
  if (isPersonal(password, person)) reasons.push("password.personal");
  const guessable = checkGuessable(password, rules.minLength);
  return guessable ? [...reasons, guessable] : reasons;
}
