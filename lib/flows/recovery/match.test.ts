import * as fc from "fast-check";
import { expect, test } from "vitest";
import { type Facts, type IdentityField, identityFields } from "@/lib/rules/identity/fields";
import { canonicalFacts, matchesFacts } from "./match";

const matchesAll = (fields, stored, typed) => matchesFacts({ fields, optional: [] }, stored, typed);

const ana: Required<Facts> = {
  username: "aruiz",
  email: "ana@example.com",
  lastName: "Ruiz",
  dateOfBirth: "1984-03-27",
  accountNumber: "00482913",
  customerNumber: "C-1001",
  ssn: "000-12-3456",
  postalCode: "02139",
  streetNumber: "12A",
};

function matchBothWays(field: IdentityField, one: string, other: string) {
  const [a, b] = [{ [field]: one }, { [field]: other }];
  return [matchesAll([field], a, b), matchesAll([field], b, a)];
}

test.each<[IdentityField, string, string]>([
  ["username", "aruiz", " ARuiz "],
  ["email", "ana@example.com", "Ana@Example.com "],
  ["lastName", "Müller", "Muller"],
  ["lastName", "Mu\u0308ller", "MUELLER"],
  ["lastName", "Sørensen", "Soerensen"],
  ["lastName", "Sørensen", "Sorensen"],
  ["lastName", "Ågård", "Aagaard"],
  ["lastName", "Đorđević", "Djordjevic"],
  ["lastName", "García-López", "garcia lopez"],
  ["lastName", "Whitlock Jr.", "Whitlock"],
  ["lastName", "Whitlock, Jr.", "whitlock junior"],
  ["lastName", "Whitlock Jr.", "WhitlockJr"],
  ["lastName", "Whitlock (Snr)", "Whitlock Sr"],
  ["lastName", "Whitlock,J.R.", "Whitlock"],
  ["lastName", "Whitlock.Jr", "Whitlock"],
  ["lastName", "Whitlock Ⅲ", "Whitlock 3rd"],
  ["lastName", "Müller IV", "Mueller"],
  ["lastName", "Silva Júnior", "Silva"],
  ["lastName", "Silva Filho", "Silva"],
  ["lastName", "髙木", "高木"],
  ["lastName", "宮﨑", "宮崎"],
  ["lastName", "𠮷田", "吉田"],
  ["lastName", "渡邊", "渡邉"],
  ["lastName", "渡邊", "渡辺"],
  ["lastName", "齋藤", "斎藤"],
  ["lastName", "濵田", "浜田"],
  ["lastName", "竹ヶ原", "竹ケ原"],
  ["lastName", "佐々木", "佐佐木"],
  ["lastName", "葛\u{e0100}城", "葛城"],
  ["lastName", "陳", "陈"],
  ["email", "lena@xn--grn-ioa.example", "Lena@grün.example"],
  ["email", "ken@example.com", "ｋｅｎ＠example.com\u200e"],
  ["accountNumber", "00482913", "٠٠٤٨ ٢٩١٣"],
  ["customerNumber", "C-1001", "ｃ1001"],
  ["ssn", "000-12-3456", "000123456"],
  ["postalCode", "02139-4307", "02139"],
  ["postalCode", "SW1A 1AA", "sw1a1aa"],
  ["postalCode", "100-0001", "〒１００ー０００１"],
  ["streetNumber", "12A", "12 a"],
  ["streetNumber", "1/23", "1 - 23"],
  ["streetNumber", "12½", "12 1/2"],
  ["streetNumber", "12", "#12."],
])("%s: %j matches %j", (field, one, other) =>
  expect(matchBothWays(field, one, other)).toEqual([true, true]),
);

test.each<[IdentityField, string, string]>([
  ["username", "a.ruiz", "aruiz"],
  ["email", "ana@example.com", "aña@example.com"],
  ["lastName", "Bauer", "Baur"],
  ["lastName", "Mueller", "Muller"],
  ["lastName", "Haas", "Has"],
  ["lastName", "李", "王"],
  ["lastName", "Whitlock Jr.", "Whitlock Sr."],
  ["lastName", "Whitlock II", "Whitlock III"],
  ["lastName", "Whitlock Jr.", "Whitlock II"],
  ["lastName", "Silva Neto", "Silva Filho"],
  ["lastName", "Whitlock Jr.", "Jr."],
  ["lastName", "Senior", "Junior"],
  ["lastName", "Hawaii", "Hawa"],
  ["lastName", "Das Sen", "Das"],
  ["lastName", "斉藤", "斎藤"],
  ["lastName", "阿部", "安部"],
  ["accountNumber", "00482913", "482913"],
  ["accountNumber", "123456789", "12345"],
  ["accountNumber", "-", "-"],
  ["postalCode", "02139-4307", "02139-4308"],
  ["postalCode", "02139", "2139"],
  ["postalCode", "02139", "021394"],
  ["streetNumber", "12A", "12"],
  ["streetNumber", "1/23", "123"],
  ["streetNumber", "1/23", "12/3"],
])("%s: %j does not match %j", (field, one, other) => {
  expect(matchBothWays(field, one, other)).toEqual([false, false]);
});

test.each(identityFields)("an empty or missing %s matches nothing", (field) => {
  expect(matchBothWays(field, "", "")).toEqual([false, false]);
  expect(matchesAll([field], {}, {})).toBe(false);
  expect(matchesAll([field], ana, {})).toBe(false);
});

test("an empty list of fields proves nothing", () => expect(matchesAll([], ana, ana)).toBe(false));

test("a wrong field fails the match exactly when it is asked for", async () => {
  const asked = fc.subarray([...identityFields], { minLength: 1 });
  await fc.assert(
    fc.property(asked, fc.constantFrom(...identityFields), (fields, wrong) => {
      expect(matchesAll(fields, ana, { ...ana, [wrong]: `${ana[wrong]}9` })).toBe(!fields.includes(wrong));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("fields after a mismatch are still compared", () => {
  const read: PropertyKey[] = [];
  const spy = new Proxy({}, { get: (_, field) => String(read.push(field)) });
  matchesAll(identityFields, ana, spy);
  expect(read).toEqual(identityFields);
});

test("a name has one canonical form with any suffix and any spacing, so decoys do not give a match away", async () => {
  const canonical = (lastName) => canonicalFacts(["lastName"], { lastName });
  const names = fc.string({
    unit: fc.constantFrom(..."adđjrsniveoü髙高", "jr", "neto"),
    minLength: 1,
    maxLength: 4,
  });
  const suffixes = fc.constantFrom(
    ..."Jr. Jnr Júnior Sr Snr Senior II III IV V 2nd 3rd 4th Filho Neto Sobrinho".split(" "),
  );
  const property = fc.property(names, suffixes, (name, suffix) => {
    expect(matchBothWays("lastName", `${name} ${suffix}`, name)).toEqual([true, true]);
    for (const other of [
      `${name} ${suffix}`,
      name + suffix,
      name.replaceAll("髙", "高").replaceAll("đ", "dj"),
    ])
      expect(canonical(other)).toEqual(canonical(name));
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("the spellings of a username or an address have one canonical form", () => {
  const canonical = (text) => canonicalFacts(["username", "email"], { username: text, email: text });
  expect(canonical("ｌｅｎａ@grün.example\u200b")).toEqual(canonical("lena@xn--grn-ioa.example"));
});
