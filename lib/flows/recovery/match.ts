import { hash, timingSafeEqual } from "node:crypto";
import {
  type Asked,
  type Facts,
  findMissingFields,
  type IdentityField,
  isEmpty,
} from "@/lib/rules/identity/fields";
import { spellName } from "@/lib/rules/identity/names";
import { normaliseNumber, normaliseStreetNumber, shortenZip } from "@/lib/rules/identity/numbers";
import { normaliseUsername } from "@/lib/rules/identity/text";

type Matcher = (stored: string, typed: string) => boolean;

const matchers: Record<IdentityField, Matcher> = {
  username: matchAfter(normaliseUsername),
  email: matchAfter(normaliseUsername),
  lastName: matchNames,
  dateOfBirth: isSame,
  accountNumber: matchAfter(normaliseNumber),
  customerNumber: matchAfter(normaliseNumber),
  ssn: matchAfter(normaliseNumber),
  postalCode: matchPostalCodes,
  streetNumber: matchAfter(normaliseStreetNumber),
};

/** Whether every one of the fields matches. All are compared, so that timing does not say which failed. */
export function matchesFacts(asked: Asked, stored: Facts, typed: Facts): boolean {
  const results = asked.fields.map(
    (field) =>
      matchers[field](stored[field] ?? "", typed[field] ?? "") ||
      (asked.optional.includes(field) && isEmpty(stored[field]) && isEmpty(typed[field])),
  );
  return findMissingFields(asked, stored).length === 0 && results.length > 0 && !results.includes(false);
}

const canonicalForms: Record<IdentityField, (text: string) => string> = {
  username: normaliseUsername,
  email: normaliseUsername,
  lastName: (name) => spellName(name)[0].replace(/(?<=a)[ae]+|(?<=[ou])e+|(?<=d)j+/g, ""),
  dateOfBirth: (date) => date,
  accountNumber: normaliseNumber,
  customerNumber: normaliseNumber,
  ssn: normaliseNumber,
  postalCode: (code) => normaliseNumber(code).replace(/^(\d{5})\d{4}$/, "$1"),
  streetNumber: normaliseStreetNumber,
};

/**
 * Gives the same text for all the spellings that a record accepts. It also merges some that do not match, so
 * never use it to check identity.
 */
export function canonicalFacts(fields: readonly IdentityField[], facts: Facts): string[] {
  return fields.map((field) => canonicalForms[field](facts[field] ?? ""));
}

function matchAfter(normalise: (text: string) => string): Matcher {
  return (stored, typed) => isSame(normalise(stored), normalise(typed));
}

function matchNames(stored: string, typed: string): boolean {
  const typedSpellings = spellName(typed);
  return spellName(stored)
    .flatMap((spelling) => typedSpellings.map((other) => isSame(spelling, other)))
    .includes(true);
}

function matchPostalCodes(stored: string, typed: string): boolean {
  const [one, other] = [normaliseNumber(stored), normaliseNumber(typed)];
  return isSame(shortenZip(one, other), shortenZip(other, one));
}

// A constant-time comparison needs inputs of equal length, so their digests are compared.
function isSame(stored: string, typed: string): boolean {
  return timingSafeEqual(hash("sha256", stored, "buffer"), hash("sha256", typed, "buffer")) && stored !== "";
}
