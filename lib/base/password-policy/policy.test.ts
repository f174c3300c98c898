import { dictionary } from "@zxcvbn-ts/language-common";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { languages } from "@/lib/rules/languages";
import { configSchema } from "../config/config";
import { shipped } from "../wording/shipped";
import { prepareWording } from "../wording/wording";
import { famousPhrases } from "./famous-phrases";
import { readLeakedList } from "./leaked";
import { createPasswordJudge } from "./policy";

const ana = { username: "aruiz", email: "ana.maria+bank@example.com", lastName: "Ruiz" };

function judgeWith(settings) {
  const config = configSchema.parse(settings);
  const judge = createPasswordJudge(config, prepareWording(config));
  return (password, person = ana) => judge(password, person);
}

const judges = { 15: judgeWith({}), 8: judgeWith({ password: { minLength: 8 } }) };
const check = (password, minLength = 15, person = ana) => judges[minLength](password, person).reasons;
const sampleOf = (passwords, numRuns) => fc.sample(fc.noBias(passwords), { seed: 1, numRuns });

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
  "dragon!!!2024qwerty",
  "summer1summer2summer3",
  "password 1234 qwerty",
  "password-qwerty-letmein",
  "password".repeat(32),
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

test("zxcvbn's common passwords are refused at a minimum of 8", () => {
  const listed = dictionary["passwords-common"].filter(({ length }, at) => length >= 8 && at % 20 === 0);
  expect(listed.filter((password) => check(password, 8).length === 0)).toEqual([]);
});

test("over 3,000 leaked passwords are long enough for the default policy, and it refuses them", () => {
  const listed = [...new Set(readLeakedList().match(/^.{15,256}$/gm))];
  expect(listed.length).toBeGreaterThan(3000);
  expect(listed.filter((password, at) => at % 5 === 0 && check(password).length === 0)).toEqual([]);
});

test.each(["WeWerePromisedJetpacks", "we were promised jetpacks", "wewerepromisedjetpacks12!"])(
  "a leaked password is refused in light disguise: %j",
  (password) => expect(check(password)).toEqual(["password.common"]),
);

test.each([
  "correct horse battery staple",
  "Correct-Horse-Battery-Staple-2024!",
  "c0rr3ct h0rs3 b@tt3ry st@pl3",
  "correct1horse2battery3staple4",
  "to be or not to be",
  "the quick brown fox",
  "ETRE OU NE PAS ETRE",
  "床前明月光疑是地上霜举头望明月",
  "بِسْمِ اللَّهِ الرَّحْمَٰنِ الرَّحِيمِ",
  "three or four unrelated words",
  "a few unrelated words",
  "At least 15 characters",
  "関連のない単語を3〜4個つなげる",
])("a famous phrase or the page's advice is refused: %j", (password) => {
  expect(check(password)).toEqual(["password.common"]);
});

test("no famous phrase is too short to have an effect", () => {
  expect(famousPhrases.filter((phrase) => check(phrase, 8)[0] !== "password.common")).toEqual([]);
});

test.each(languages)("the advice in %s is refused, whole and in part", (language) => {
  const { newPassword, errors } = shipped[language];
  for (const password of [newPassword.hint, newPassword.hint.slice(0, 24), errors.password.common]) {
    expect(check(password), password).toEqual(["password.common"]);
  }
});

test("the company's rewording of the advice is refused, and the shipped advice still is", () => {
  const judge = judgeWith({ wording: { de: { "newPassword.hint": "Etwa: Fenster Gurke Wolke Träne" } } });
  for (const password of ["fenster gurke wolke trane", "Drei oder vier Wörter"]) {
    expect(judge(password).reasons).toEqual(["password.common"]);
  }
});

const atBank = judgeWith({
  brand: { name: "Example Bank" },
  password: { words: ["SuperSaver", "Zürich", "ING", "みずほ銀行"] },
});

test.each([
  "Example Bank password",
  "ExampleBank2024!",
  "3x@mpl3 B@nk l0g1n!",
  "my example bank account",
  "bank example bank example",
  "supersaver qwerty 99",
  "zurich password 2024",
  "ING password 2024!",
  "みずほ銀行のみずほ銀行ぱすわーど",
])("a password built on the company's name or words is refused: %j", (password) => {
  expect(atBank(password).reasons).toEqual(["password.company"]);
});

test.each(["river bank violin cactus", "walking copper meadow", "Example Bank gravel saffron tulip anchor"])(
  "a password that is strong without them passes: %j",
  (password) => expect(atBank(password).reasons).toEqual([]),
);

test.each(["Regain", "Harbour Sample Trust", "Harbour Bank", "Harbour", "!!!"])(
  "the passwords of released test kits pass at %s",
  (name) => {
    const judge = judgeWith({ brand: { name } });
    for (const password of [
      "Lantern 7 orchard, velvet",
      "walnut harbour violin cactus",
      "lantern pickle orbit meadow",
      "saddle comet thimble prairie",
      "gravel saffron tulip anchor",
      "  crème brûlée über señor 🐈 ",
      "my dog's walnut harbour tiger",
    ]) {
      expect(judge(password), password).toEqual({ reasons: [], strength: "strong" });
    }
  },
);

test.each([
  "purple monkey dragon",
  "purplemonkeydragon",
  "the old password here",
  "a brand new password here",
  "Fenster Gurke Wolke Träne",
  "fenêtre cerise nuage tambour",
  "janela abacaxi nuvem tambor",
  "窗户樱桃云朵铜鼓河马灯笼雨伞邮票",
  "まどさくらんぼくもたいこかばきって",
  `${"a".repeat(100)} gravel saffron tulip anchor`,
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
  ["the king of copper meadow", { lastName: "King" }],
  ["kingkingdom12345", { lastName: "King" }],
  ["Wh1tl0ck password", { lastName: "Whitlock" }],
  ["わたしはサトウですどうぞよろしく", { lastName: "さとう" }],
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

test.each([
  "walking copper meadow violin",
  "walking copper meadow",
  "kingdom copper meadow violin",
  "walkingcoppermeadowviolin",
])("a customer named King can choose %j", (password) =>
  expect(check(password, 15, { username: "king", lastName: "King" })).toEqual([]),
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
])("under 1 percent of passwords made of %s are refused", async (_, passwords) => {
  const refused = (await sampleOf(passwords, 500)).filter((password) => check(password, 8).length > 0);
  expect(refused.length).toBeLessThan(5);
});

const padding = fc.constantFrom("", "1", "!", "123", "2024", "!!!", "qwerty");
const disguises = (texts) =>
  fc
    .tuple(fc.constantFrom(...texts), fc.constantFrom(" ", "", "-", "_", "."), fc.boolean(), padding, padding)
    .map(([text, separator, shouts, before, after]) =>
      (before + (shouts ? text.toUpperCase() : text) + after).replaceAll(" ", separator),
    );

test.each([
  ["a common password", dictionary["passwords-common"].slice(0, 200)],
  ["a famous phrase", famousPhrases],
  ["the company's name", ["Example Bank", "Example Bank password", "Super Saver"]],
])("no case, separator or padding rescues %s", async (_, texts) => {
  const sample = await sampleOf(disguises(texts), 300);
  expect(sample.filter((password) => atBank(password).reasons.length === 0)).toEqual([]);
});

test("any text gets a verdict, and is weak exactly when it is refused", async () => {
  const texts = fc.oneof(fc.string({ unit: "binary", minLength: 8, maxLength: 256 }), disguises(["dragon"]));
  for (const password of await sampleOf(texts, 200)) {
    const { reasons, strength = "weak" } = judges[8](password);
    expect(strength === "weak", password).toBe(reasons.length > 0);
  }
});

test("the longest passwords take little time", async () => {
  const judge = judgeWith({ password: { maxLength: 1024 } });
  const passwords = await sampleOf(fc.oneof(strings("1!|7@4$50(", 1024), strings("ﷺﷻx", 1024)), 10);
  const before = process.threadCpuUsage();
  for (const password of passwords) judge(password);
  expect(process.threadCpuUsage(before).user / 1000 / passwords.length).toBeLessThan(150);
});
