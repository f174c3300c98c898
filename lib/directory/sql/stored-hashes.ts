// The hashes that a company has stored show what its login can check. Regain holds its settings against them.

import type { SqlSettings } from "@/lib/base/config/directory-sql";
import type { HashFormat } from "@/lib/base/config/hash-format";
import { writtenFormatOf } from "@/lib/base/hashing/login";
import { formatOf, type StoredFormat } from "@/lib/base/hashing/recognise";
import { addSlashes, trimAsPhp } from "@/lib/base/hashing/systems/wordpress";
import type { Problem } from "@/lib/rules/outcome";
import { fieldNamed, type StoreRecord } from "../record";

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

type Settings = Pick<SqlSettings, "hash" | "preset">;
type Verdict = { ok: boolean; advice: string };

export function readHashes(rows: StoreRecord[]): string[] {
  // Not by toCustomer, which throws at a row with no username.
  const cells = rows.flatMap((row) =>
    Object.entries(row).filter(([column]) => fieldNamed(column) === "passwordHash"),
  );
  return cells.map(([, value]) => String(value ?? "").trim()).filter(Boolean);
}

/** Why the login would not accept this password, if the stored hashes show that. */
export function findWriteProblem(
  settings: Settings,
  stored: string[],
  password: string,
): Problem | undefined {
  const { hash, preset } = settings;
  if (hash.format === "bcrypt" && loginsOf(stored).includes(wordpress)) {
    // WordPress checks plain bcrypt too, but against a password that it has altered.
    const isAltered = addSlashes(trimAsPhp(password)) !== password;
    return isAltered ? { reason: "password.refused", field: "password" } : undefined;
  }
  // Some logins check both bcrypt and Argon2, and a company may set one to replace the other. No preset's does.
  const isOffPreset = preset && !loginOf(hash) && loginsOf(stored).length > 0 && !holdsWritten(hash, stored);
  const cannotWork = isForAnotherLogin(hash, stored) || isOffPreset || isTooNewForWordpress(hash, stored);
  return cannotWork ? { reason: "password.cannotStore" } : undefined;
}

/** The prefixes name one algorithm, but some logins know only their own. So the default gives way to theirs. */
export function withStoredPrefix(hash: HashFormat, stored: string[]): HashFormat {
  const isDefault = hash.format === "bcrypt" && hash.prefix === "$2b$";
  return isDefault ? { ...hash, prefix: commonestPrefix(hash.prefix, stored) } : hash;
}

/** Doctor's line. It also fails where a write might work, if nothing stored is in the format that is set. */
export function describeStored(settings: Settings, stored: string[]): Verdict {
  if (stored.length === 0) return { ok: true, advice: "The first rows hold none to compare with." };
  const groups = Map.groupBy(stored, (hash) => {
    const found = formatOf(hash) ?? "an unknown format";
    return found === "bcrypt" ? `bcrypt ${hash.slice(0, 4)}` : found;
  });
  const found = [...groups].map(([name, hashes]) => `${name} (${hashes.length})`).join(", ");
  const { ok, advice } = judgeFormat(settings.hash, stored) ??
    judgePrefix(settings, stored) ?? { ok: true, advice: "That fits the settings." };
  return { ok, advice: `The first rows hold ${found}. ${advice}` };
}

function judgeFormat(hash: HashFormat, stored: string[]): Verdict | undefined {
  const fail = (advice: string): Verdict => ({ ok: false, advice });
  if (isTooNewForWordpress(hash, stored)) {
    return fail("None is from WordPress 6.8, which directory.hash.prehash needs. Turn that off.");
  }
  const [storedLogins, isHeld] = [loginsOf(stored), holdsWritten(hash, stored)];
  if (storedLogins.some((login) => login && login === loginOf(hash))) {
    if (isHeld || hash.format !== "django-pbkdf2") return undefined;
    return {
      ok: true,
      advice: "Regain writes PBKDF2, so check that PASSWORD_HASHERS lists PBKDF2PasswordHasher.",
    };
  }
  const other = storedLogins.find((login) => login === wordpress || (login && !isHeld));
  if (other)
    return fail(`They are ${other.name}'s, but Regain would write ${hash.format}: ${other.setting}.`);
  return isHeld
    ? undefined
    : fail(`Regain would write ${hash.format}. Set directory.hash to what your login checks.`);
}

function judgePrefix({ hash, preset: chosen }: Settings, stored: string[]): Verdict | undefined {
  if (hash.format !== "bcrypt" || chosen) return undefined;
  const prefix = commonestPrefix(hash.prefix, stored);
  if (prefix === hash.prefix) return undefined;
  const name = { $2y$: "laravel", $2a$: "devise", $2b$: undefined }[prefix];
  const alternative = name ? `, or if that is your login, ${preset(name)}` : "";
  const advice = `directory.hash.prefix is ${hash.prefix}: set it to "${prefix}"${alternative}.`;
  // Laravel takes only PHP's prefix, and some other libraries take all but that one.
  return { ok: prefix !== "$2y$" && hash.prefix !== "$2y$", advice };
}

type Prefix = "$2a$" | "$2b$" | "$2y$";

/** `preferred` wins a tie. */
function commonestPrefix(preferred: Prefix, stored: string[]): Prefix {
  const count = (prefix: string): number => stored.filter((hash) => hash.startsWith(prefix)).length;
  const prefixes: Prefix[] = [preferred, "$2y$", "$2a$", "$2b$"];
  return prefixes.toSorted((one, other) => count(other) - count(one))[0] ?? preferred;
}

function holdsWritten(hash: HashFormat, stored: string[]): boolean {
  return stored.some((one) => formatOf(one) === writtenFormatOf(hash));
}

function isTooNewForWordpress(hash: HashFormat, stored: string[]): boolean {
  return writtenFormatOf(hash) === "wordpress" && stored.length > 0 && !holdsWritten(hash, stored);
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
