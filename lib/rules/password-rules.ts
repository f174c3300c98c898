type CharacterClass = "lowercase" | "uppercase" | "digit" | "symbol";

export type PasswordRules = { minLength: number; maxLength: number; require: readonly CharacterClass[] };

export type PasswordReason =
  | "password.tooShort"
  | "password.tooLong"
  | "password.needsLowercase"
  | "password.needsUppercase"
  | "password.needsDigit"
  | "password.needsSymbol"
  | "password.common"
  | "password.repetitive"
  | "password.personal"
  | "password.company";

/** A weak password is refused. */
export type Strength = "weak" | "fair" | "strong";

const classes: Record<CharacterClass, { pattern: RegExp; reason: PasswordReason }> = {
  lowercase: { pattern: /\p{Ll}/u, reason: "password.needsLowercase" },
  uppercase: { pattern: /[\p{Lu}\p{Lt}]/u, reason: "password.needsUppercase" },
  digit: { pattern: /\p{Nd}/u, reason: "password.needsDigit" },
  symbol: { pattern: /[\p{P}\p{S}]/u, reason: "password.needsSymbol" },
};

/** The part of the policy that a browser can check too. Length is counted in code points. */
export function checkRules(password: string, rules: PasswordRules): PasswordReason[] {
  const { length } = [...password];
  const reasons: PasswordReason[] = [];
  if (length < rules.minLength) reasons.push("password.tooShort");
  if (length > rules.maxLength) reasons.push("password.tooLong");
  for (const name of new Set(rules.require)) {
    if (!classes[name].pattern.test(password)) reasons.push(classes[name].reason);
  }
  return reasons;
}
