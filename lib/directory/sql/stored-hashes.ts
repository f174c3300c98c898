// The hashes that a company has stored show what its login can check. Regain holds its settings against them.

import type { HashFormat } from "@/lib/base/config/hash-format";
import { writtenFormatOf } from "@/lib/base/hashing/login";
import { formatOf, type StoredFormat } from "@/lib/base/hashing/recognise";
import { addSlashes, trimAsPhp } from "@/lib/base/hashing/systems/wordpress";
import type { Problem } from "@/lib/rules/outcome";

type Login = { formats: RegExp; name: string; setting: string };

const preset = (name: string): string => `set directory.preset to "${name}"`;
const format = (name: string): string => `set directory.hash.format to "${name}"`;

const wordpress: Login = { formats: /^(wordpress|phpass)$/, name: "WordPress", setting: preset("wordpress") };

/** Each of these logins reads only its own formats, WordPress aside. Bare bcrypt and Argon2 belong to none. */
const logins: Login[] = [
  wordpress,
  { formats: /^django-/, name: "Django", setting: preset("django") },
  { formats: /^better-auth$/, name: "Better Auth", setting: preset("better-auth") },
  { formats: /^aspnet-identity/, name: "ASP.NET Identity", setting: preset("aspnet-identity") },
  { formats: /^spring-security/, name: "Spring Security", setting: format("spring-security") },
  { formats: /^werkzeug/, name: "Werkzeug", setting: format("werkzeug") },
];

const presetsByPrefix: Record<string, string> = { $2y$: "laravel", $2a$: "devise" };

/** Why the login would not accept this password, if the stored hashes prove that. */
export function findWriteProblem(
  settings: HashFormat,
  stored: string[],
  password: string,
): Problem | undefined {
  if (settings.format === "bcrypt" && loginsOf(stored).includes(wordpress)) {
    // WordPress checks plain bcrypt too, but against a password that it has altered.
    const isAltered = addSlashes(trimAsPhp(password)) !== password;
    return isAltered ? { reason: "password.refused", field: "password" } : undefined;
  }
  return isForAnotherLogin(settings, stored) ? { reason: "password.cannotStore" } : undefined;
}

/** The prefixes name one algorithm, but some logins know only their own. The commonest is sure to work. */
export function withStoredPrefix(settings: HashFormat, stored: string[]): HashFormat {
  if (settings.format !== "bcrypt") return settings;
  const count = (prefix: string): number => stored.filter((hash) => hash.startsWith(prefix)).length;
  const prefixes = [settings.prefix, "$2a$", "$2b$", "$2y$"] as const;
  const [prefix = settings.prefix] = prefixes.toSorted((one, other) => count(other) - count(one));
  return { ...settings, prefix };
}

/** Doctor's line. It also fails where a write might work, if nothing stored is in the format that is set. */
export function describeStored(settings: HashFormat, stored: string[]): { ok: boolean; advice: string } {
  if (stored.length === 0) return { ok: true, advice: "The first rows hold none to compare with." };
  const groups = Map.groupBy(stored, (hash) => {
    const found = formatOf(hash) ?? "an unknown format";
    return found === "bcrypt" ? `bcrypt ${hash.slice(0, 4)}` : found;
  });
  const found = [...groups].map(([name, hashes]) => `${name} (${hashes.length})`).join(", ");
  const problem = findSettingProblem(settings, stored);
  return { ok: !problem, advice: `The first rows hold ${found}. ${problem ?? "That fits the settings."}` };
}

function findSettingProblem(settings: HashFormat, stored: string[]): string | undefined {
  const [found, written] = [stored.map(formatOf), writtenFormatOf(settings)];
  const storedLogins = loginsOf(stored);
  const isOwnLogin = storedLogins.some((login) => login && login === loginOf(settings));
  if (written === "wordpress" && !found.includes(written)) {
    return "None is from WordPress 6.8, and an older one cannot check what Regain writes. Turn off directory.hash.prehash.";
  }
  if (isOwnLogin) return undefined;

  const other = storedLogins.find((login) => login === wordpress || (login && !found.includes(written)));
  if (other) return `They are ${other.name}'s, but Regain would write ${settings.format}: ${other.setting}.`;
  const fitting = withStoredPrefix(settings, stored);
  if (settings.format === "bcrypt" && fitting.format === "bcrypt" && fitting.prefix !== settings.prefix) {
    const name = presetsByPrefix[fitting.prefix];
    return `directory.hash.prefix is ${settings.prefix}: set it to "${fitting.prefix}"${name ? `, or if that is your login, ${preset(name)}` : ""}.`;
  }
  return found.includes(written)
    ? undefined
    : `Regain would write ${settings.format}. Set directory.hash to what your login checks.`;
}

/** A mix is no proof: a company that is moving between logins may check both. */
function isForAnotherLogin(settings: HashFormat, stored: string[]): boolean {
  const own = loginOf(settings);
  const fits = (login: Login | undefined): boolean => login === own || (own === wordpress && !login);
  const storedLogins = loginsOf(stored);
  return storedLogins.length > 0 && !storedLogins.some(fits);
}

/** One for each hash that is recognised. */
function loginsOf(stored: string[]): (Login | undefined)[] {
  return stored.flatMap((hash) => formatOf(hash) ?? []).map(findLogin);
}

function loginOf(settings: HashFormat): Login | undefined {
  return settings.format === "wordpress" ? wordpress : findLogin(writtenFormatOf(settings));
}

function findLogin(stored: StoredFormat): Login | undefined {
  return logins.find(({ formats }) => formats.test(stored));
}
