import { hash, timingSafeEqual } from "node:crypto";
import { looseUsername } from "@/lib/base/username";
import {
  type Asked,
  type CustomFields,
  definitionOf,
  type Facts,
  type FieldKind,
  type FieldName,
  findMissingFields,
  isEmpty,
} from "@/lib/rules/identity/fields";
import { dropSuffixes, splitSuffix } from "@/lib/rules/identity/name-suffix";
import { foldNameVariants } from "@/lib/rules/identity/name-variants";
import { spellName } from "@/lib/rules/identity/names";
import { normaliseNumber, normaliseStreetNumber, shortenZip } from "@/lib/rules/identity/numbers";

type Rule = {
  /** One text for all the spellings that match. Decoy ids are made of it, so it must not change. */
  canonical(text: string): string;
  matches(stored: string, typed: string): boolean;
};

const rules: Record<FieldKind, Rule> = {
  username: sameAfter(looseUsername),
  email: sameAfter(looseUsername),
  name: {
    canonical: (name) =>
      dropSuffixes(foldNameVariants(spellName(name)[0]).replace(/(?<=a)[ae]+|(?<=[ou])e+|(?<=d)j+/g, "")),
    matches: matchNames,
  },
  date: sameAfter((date) => date),
  number: sameAfter(normaliseNumber),
  postalCode: {
    canonical: (code) => normaliseNumber(code).replace(/^(\d{5})\d{4}$/, "$1"),
    matches: matchPostalCodes,
  },
  streetNumber: sameAfter(normaliseStreetNumber),
};

function ruleFor(field: FieldName, custom?: CustomFields): Rule {
  const { kind, last } = definitionOf(field, custom);
  return last ? sameAfter((text) => [...normaliseNumber(text)].slice(-last).join("")) : rules[kind];
}

/** Whether every one of the fields matches. All are compared, so that timing does not say which failed. */
export function matchesFacts(asked: Asked, stored: Facts, typed: Facts): boolean {
  const results = asked.fields.map(
    (field) =>
      ruleFor(field, asked.custom).matches(stored[field] ?? "", typed[field] ?? "") ||
      (asked.optional.includes(field) && isEmpty(stored[field]) && isEmpty(typed[field])),
  );
  return findMissingFields(asked, stored).length === 0 && results.length > 0 && !results.includes(false);
}

/**
 * Gives the same text for all the spellings that a record accepts. It also merges some that do not match, so
 * never use it to check identity.
 */
export function canonicalFacts(fields: readonly FieldName[], facts: Facts, custom?: CustomFields): string[] {
  return fields.map((field) => ruleFor(field, custom).canonical(facts[field] ?? ""));
}

function sameAfter(canonical: Rule["canonical"]): Rule {
  return { canonical, matches: (stored, typed) => isSame(canonical(stored), canonical(typed)) };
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
