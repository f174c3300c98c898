import { foldAsLogin, loginFormatOf } from "@/lib/base/hashing/login";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import type { Customer } from "@/lib/rules/customer";
import type { Problem } from "@/lib/rules/outcome";
import type { Strength } from "@/lib/rules/password-rules";
import { checkBreaches } from "./breached";

export type NewPassword = { password: string; confirmPassword: string };

/** The checks that need only the password and the customer, and so can run while they type. */
export function reviewPassword(
  services: Services,
  customer: Customer,
  password: string,
): { problems: Problem[]; strength?: Strength } {
  const { minLength, maxLength } = services.config.password;
  const verdicts = spellingsOf(services, password).map((spelling) =>
    services.judgePassword(spelling, customer),
  );
  const reasons = [...new Set(verdicts.flatMap((verdict) => verdict.reasons))];
  const strength = verdicts.at(-1)?.strength;
  const values = { minLength, maxLength };
  const problems: Problem[] = reasons.map((reason) => ({ reason, field: "password", values }));
  const directoryProblem =
    isOutside(services.directory) && services.directory.findPasswordProblem?.(password);
  if (directoryProblem) problems.push(directoryProblem);
  // A password that would be refused is never praised.
  return { problems, strength: problems.length === 0 || strength === "weak" ? strength : undefined };
}

/** What is wrong with a new password, wherever it is being set. */
export async function findPasswordProblems(
  services: Services,
  customer: Customer,
  typed: NewPassword,
): Promise<Problem[]> {
  const { problems } = reviewPassword(services, customer, typed.password);
  if (typed.password !== typed.confirmPassword) {
    problems.push({ reason: "password.mismatch", field: "confirmPassword" });
  }
  if (problems.length > 0) return problems;
  for (const spelling of spellingsOf(services, typed.password)) {
    const reason = await checkBreaches(services, spelling);
    if (reason) return [{ reason, field: "password" }];
  }
  return [];
}

/** A login that ignores outer spaces would let them pad a short or common password past the policy. */
function spellingsOf(services: Services, password: string): string[] {
  return [...new Set([password, foldAsLogin(loginFormatOf(services), password)])];
}
