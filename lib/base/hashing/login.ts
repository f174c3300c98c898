import type { Problem } from "@/lib/rules/outcome";
import type { Config } from "../config/config";
import type { Environment } from "../config/environment";
import type { HashFormat } from "../config/hash-format";
import { bcryptBytes } from "./algorithms/derivation";
import type { StoredFormat } from "./recognise";
import { betterAuthLayouts } from "./systems/better-auth";
import { addSlashes, trimAsPhp } from "./systems/wordpress";

/** How the company's login hashes, with its pepper. Undefined unless Regain makes that hash itself. */
export function loginFormatOf({ config, env }: { config: Config; env: Environment }): HashFormat | undefined {
  return config.directory.type === "sql" ? withPepper(config.directory.hash, env) : undefined;
}

export function withPepper(format: HashFormat, env: Environment): HashFormat {
  return format.format === "devise" ? { ...format, pepper: env.DIRECTORY_PEPPER ?? format.pepper } : format;
}

/** What `formatOf` calls the hashes that Regain writes in this format. */
export function writtenFormatOf(format: HashFormat): StoredFormat {
  if (format.format === "wordpress") return format.prehash ? "wordpress" : "bcrypt";
  return format.format === "devise" ? "bcrypt" : format.format;
}

/** The plainest spelling that the login takes for this password, and so all that a guesser needs. */
export function foldAsLogin(format: HashFormat | undefined, password: string): string {
  if (format?.format === "wordpress") return trimAsPhp(password);
  return format?.format === "better-auth" ? betterAuthLayouts["better-auth"].fold(password) : password;
}

/** Why the login could not check all of this password. */
export function findLoginProblem(format: HashFormat, password: string): Problem | undefined {
  // Logins that are written in C stop reading at a NUL, and others refuse it.
  if (password.includes("\0")) return { reason: "password.refused", field: "password" };
  // Better Auth's sign-in counts UTF-16 units, and refuses a longer password without checking it.
  if (format.format === "better-auth" && password.length > format.maxLength) {
    return { reason: "password.tooLong", field: "password", values: { maxLength: format.maxLength } };
  }
  const wouldBeCut = Buffer.byteLength(bcryptInputOf(format, password) ?? "") > bcryptBytes;
  return wouldBeCut ? { reason: "password.tooManyBytes", field: "password" } : undefined;
}

function bcryptInputOf(format: HashFormat, password: string): string | undefined {
  if (format.format === "wordpress") return format.prehash ? undefined : addSlashes(trimAsPhp(password));
  return ["bcrypt", "devise", "spring-security"].includes(format.format) ? password : undefined;
}
