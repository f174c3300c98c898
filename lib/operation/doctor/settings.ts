import type { Config } from "@/lib/base/config/config";
import { type Environment, environmentSchema } from "@/lib/base/config/environment";
import { readSettings } from "@/lib/base/config/read-settings";
import { SetupError } from "@/lib/base/config/setup-error";
import type { Variables } from "@/lib/base/config/values";
import type { CheckResult } from "@/lib/directory/directory";

/** Also returns the settings that are valid, so that the other checks can still run. */
export function checkSettings(given: Variables): {
  results: CheckResult[];
  env: Environment;
  config?: Config;
} {
  const name = "settings";
  const whole = orProblems(() => readSettings("production", given));
  if (!(whole instanceof SetupError)) {
    return { ...whole, results: [{ name, ok: true, advice: '"regain start" accepts them.' }] };
  }
  const file = orProblems(() => readSettings("demo", { REGAIN_CONFIG: given.REGAIN_CONFIG }));
  return {
    results: whole.problems.map((advice) => ({ name, ok: false, advice })),
    env: validVariables(given),
    config: file instanceof SetupError ? undefined : file.config,
  };
}

function orProblems<Result>(read: () => Result): Result | SetupError {
  try {
    return read();
  } catch (fault) {
    if (fault instanceof SetupError) return fault;
    throw fault;
  }
}

function validVariables(given: Variables): Environment {
  const isValid = ([name, value]: [string, string | undefined]): boolean =>
    value !== "" && environmentSchema.safeParse({ [name]: value }).success;
  return environmentSchema.parse(Object.fromEntries(Object.entries(given).filter(isValid)));
}
