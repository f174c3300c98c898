import { hash, timingSafeEqual } from "node:crypto";
import { looseUsername } from "@/lib/base/username";
import {
  type Asked,
  type Facts,
  findMissingFields,
  type IdentityField,
  isEmpty,
} from "@/lib/rules/identity/fields";
import { dropSuffixes, splitSuffix } from "@/lib/rules/identity/name-suffix";
import { foldNameVariants } from "@/lib/rules/identity/name-variants";
import { spellName } from "@/lib/rules/identity/names";
import { normaliseNumber, normaliseStreetNumber, shortenZip } from "@/lib/rules/identity/numbers";

type Matcher = (stored: string, typed: string) => boolean;

const matchers: Record<IdentityField, Matcher> = {
  username: matchAfter(looseUsername),
  email: matchAfter(looseUsername),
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
  username: looseUsername,
  email: looseUsername,
  lastName: (name) =>
    dropSuffixes(foldNameVariants(spellName(name)[0]).replace(/(?<=a)[ae]+|(?<=[ou])e+|(?<=d)j+/g, "")),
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

/** A suffix may be left off on either side. Two different ones are two people, such as father and son. */
function matchNames(stored: string, typed: string): boolean {
  const [one, other] = [splitSuffix(stored), splitSuffix(typed)];
  const [isSameWhole, isSameBase] = [matchSpellings(stored, typed), matchSpellings(one.base, other.base)];
  return isSameWhole || (isSameBase && (!one.suffix || !other.suffix || one.suffix === other.suffix));
}

function matchSpellings(stored: string, typed: string): boolean {
  const typedSpellings = spellName(typed).map(foldNameVariants);
  return spellName(stored)
    .map(foldNameVariants)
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
