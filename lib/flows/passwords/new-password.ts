import { foldAsLogin, loginFormatOf } from "@/lib/base/hashing/login";
import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import type { Customer } from "@/lib/rules/customer";
import type { Problem } from "@/lib/rules/outcome";
import { checkBreaches } from "./breached";

export type NewPassword = { password: string; confirmPassword: string };

/** What is wrong with a new password, wherever it is being set. */
export async function findPasswordProblems(
  services: Services,
  customer: Customer,
  typed: NewPassword,
): Promise<Problem[]> {
  const rules = services.config.password;
  const values = { minLength: rules.minLength, maxLength: rules.maxLength };
  // A login that ignores outer spaces would let them pad a short or common password past the policy.
  const spellings = [...new Set([typed.password, foldAsLogin(loginFormatOf(services), typed.password)])];
  const reasons = new Set(spellings.flatMap((spelling) => services.checkPassword(spelling, rules, customer)));
  const problems: Problem[] = [...reasons].map((reason) => ({ reason, field: "password", values }));
  const directoryProblem =
    isOutside(services.directory) && services.directory.findPasswordProblem?.(typed.password);
  if (directoryProblem) problems.push(directoryProblem);
  if (typed.password !== typed.confirmPassword) {
    problems.push({ reason: "password.mismatch", field: "confirmPassword" });
  }
  if (problems.length > 0) return problems;
  for (const spelling of spellings) {
    const reason = await checkBreaches(services, spelling);
    if (reason) return [{ reason, field: "password" }];
  }
  return [];
}
