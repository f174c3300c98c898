import { dictionary } from "@zxcvbn-ts/language-common";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checkPassword } from "./policy";

const ana = { username: "aruiz", email: "ana.maria+bank@example.com", lastName: "Ruiz" };
const check = (password: string, minLength = 15, person = ana) =>
  checkPassword(password, { minLength, maxLength: 256, require: [] }, person);

test.each([
  "passwordpassword",
  "password123456789",
  "Password1234567!",
  "P@ssw0rdP@ssw0rd",
  "iloveyouiloveyou1",
  "Summer2024!Summer2024!",
  "letmein!!!!!!!!!!",
  "p a s s w o r d",
  "sunshineprincess1",
  "Welcome123456789!",
  "ｐａｓｓｗｏｒｄ１２３４５６７",
  "administrator123",
])("a padded, doubled or disguised common password is refused: %j", (password) => {
  expect(check(password)).toEqual(["password.common"]);
});

test.each([
  "qwertyuiopasdfgh",
  "123456789012345",
  "abcdefghijklmnop",
  "zyxwvutsrqponmlk",
  "aaaaaaaaaaaaaaa",
  "1qaz2wsx3edc4rfv",
  "1q2w3e4r5t6y7u8i",
  "a1b2c3d4e5f6g7h8",
  "111222333444555",
  "йцукенгшщзхъфыва",
  "xk7#qpxk7#qpxk7#qp",
  " ".repeat(15),
  "🐈".repeat(15),
  "ab".repeat(128),
])("repeats, sequences and keyboard walks are refused: %j", (password) => {
  expect(check(password)).toEqual(["password.repetitive"]);
});

test.each(["Summer24", "Dragon1!", "P@ssw0rd1!", "Monkey2024!"])(
  "the list bites at a minimum of 8 too: %j",
  (password) => {
    expect(check(password, 8)).toEqual(["password.common"]);
  },
);

test("every listed password that is long enough is refused", () => {
  const listed = dictionary["passwords-common"].filter(({ length }) => length >= 8);
  expect(listed.filter((password) => check(password, 8).length === 0)).toEqual([]);
});

test.each([
  "purple monkey dragon",
  "purplemonkeydragon",
  "the old password here",
  "a brand new password here",
  "correct horse battery staple",
  "mi perro come manzanas",
  "съешь ещё этих мягких булок",
  "今日は天気がいいので公園を散歩します",
  "القهوة في الصباح جميلة",
  "मुझे आम खाना बहुत पसंद है",
  "830571946208357",
])("an ordinary passphrase passes: %j", (password) => expect(check(password)).toEqual([]));

test.each([
  ["my name is ARUIZ today", {}],
  ["theruizfamilygarden", {}],
  ["Ana Maria likes tea", {}],
  ["ana.maria+bank@example.com", {}],
  ["mueller bakes rye bread", { lastName: "Müller" }],
  ["lopez bakes rye bread", { lastName: "García López" }],
  ["mrs li bakes rye bread", { lastName: "Li" }],
  ["MrsLiBakesRyeBread", { lastName: "Li" }],
  ["私の名前は田中ですどうぞよろしく", { lastName: "田中" }],
])("the customer's own details are refused: %j", (password, person) => {
  expect(check(password, 15, { ...ana, ...person })).toEqual(["password.personal"]);
});

test.each(["Li", "Ng", "Hall", "de la Cruz", "O", ""])(
  "the name %j does not refuse chance letters",
  (lastName) => {
    expect(check("living with all de little things", 15, { ...ana, lastName })).toEqual([]);
  },
);

test("a password of the wrong length is refused for that alone", () => {
  expect([check("aruiz"), check("a".repeat(257))]).toEqual([["password.tooShort"], ["password.tooLong"]]);
});

const words = fc.constantFrom(...dictionary["diceware-common"]);
const phrases = (count: number, separator: string) =>
  fc
    .array(words, { minLength: count, maxLength: count })
    .map((list) => list.join(separator))
    .filter(({ length }) => length >= 15);
const strings = (alphabet: string, length: number) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength: length, maxLength: length });
const lowercase = "abcdefghijklmnopqrstuvwxyz";
const mixed = `${lowercase}${lowercase.toUpperCase()}0123456789!@#$%&*-_.`;

test.each([
  ["three words", phrases(3, " ")],
  ["three joined words", phrases(3, "")],
  ["four words", phrases(4, "-")],
  ["15 random letters", strings(lowercase, 15)],
  ["15 random digits", strings("0123456789", 15)],
  ["15 random characters", strings(mixed, 15)],
  ["8 random characters", strings(mixed, 8)],
])("under 0.5 percent of passwords made of %s are refused", async (_, passwords) => {
  const sample = await fc.sample(fc.noBias(passwords), { seed: 1, numRuns: 2000 });
  const refused = sample.filter((password) => check(password, 8).length > 0);
  expect(refused.length).toBeLessThan(10);
});
