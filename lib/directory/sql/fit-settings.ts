import { isDeepStrictEqual } from "node:util";
import type { SqlSettings } from "@/lib/base/config/directory-sql";
import type { Environment } from "@/lib/base/config/environment";
import { presets } from "@/lib/base/config/presets";
import { SetupError } from "@/lib/base/config/setup-error";
import { withPepper } from "@/lib/base/hashing/login";
import type { Run } from "./driver";

const statementKeys = [
  "customers",
  "matchUsername",
  "setPassword",
  "afterwards",
  "afterwardsIfPresent",
] as const;

// Postgres's code and MySQL's. A missing privilege has another.
const noTable = ["42P01", "ER_NO_SUCH_TABLE"];
const noColumn = ["42703", "ER_BAD_FIELD_ERROR"];

/** Adds what only the environment knows: the pepper, and the dialect for a preset's statements. */
export function fitToEnvironment(settings: SqlSettings, env: Environment): SqlSettings {
  if (env.DIRECTORY_PEPPER && settings.hash.format !== "devise") {
    throw new SetupError('DIRECTORY_PEPPER: is set, but only the hash format "devise" has a pepper');
  }
  const isMysql = /^(mysql|mariadb):/i.test(env.DIRECTORY_URL ?? "");
  return { ...(isMysql ? forMysql(settings) : settings), hash: withPepper(settings.hash, env) };
}

/** Statements that the company wrote are left as they are. */
function forMysql(settings: SqlSettings): SqlSettings {
  const preset = settings.preset && presets[settings.preset];
  if (preset?.type !== "sql") return settings;
  const { tablePrefix = "" } = settings;
  const [standard, mysql] = [
    preset.directory(tablePrefix, "postgres"),
    preset.directory(tablePrefix, "mysql"),
  ];
  const requote = (statement: string): string => statement.replaceAll('"', "`");
  const replaced = statementKeys
    .filter((key) => isDeepStrictEqual(settings[key], standard[key]))
    .map((key) => [
      key,
      Array.isArray(mysql[key]) ? mysql[key].map(requote) : mysql[key] && requote(mysql[key]),
    ]);
  return { ...settings, ...Object.fromEntries(replaced) };
}

/**
 * Adds to `afterwards` each optional statement whose tables and columns exist. `run` must be outside any
 * transaction, because Postgres abandons one at its first error.
 */
export async function withPresentStatements(run: Run, settings: SqlSettings): Promise<SqlSettings> {
  const afterwards = [...settings.afterwards];
  for (const statement of settings.afterwardsIfPresent) {
    // A delete that lacks a column has met another table of that name, and would leave sessions alive.
    const absenceCodes = /^\s*update\b/i.test(statement) ? [...noTable, ...noColumn] : noTable;
    const isAbsent = await run(`explain ${statement}`).then(
      () => false,
      ({ code }) => absenceCodes.includes(code),
    );
    if (!isAbsent) afterwards.push(statement);
  }
  return { ...settings, afterwards, afterwardsIfPresent: [] };
}
