import { pbkdf2Sync } from "node:crypto";
import { hashSync as argon2 } from "@node-rs/argon2";
import { hashSync as bcrypt } from "@node-rs/bcrypt";
import { type Customer, inventCustomer } from "@/e2e/kit/customer";
import { type ImportRow, toImportRow } from "../support/csv";
import type { Fixture } from "../support/fixture";

let samplesMade = 0;

export function sample(name: string, details: Partial<Customer> = {}): Customer {
  return inventCustomer({
    username: `sample.${name}`,
    email: `sample.${name}@example.com`,
    // 555-0100 to 555-0199 are reserved for fiction.
    phone: `+1202555${String(101 + samplesMade++).padStart(4, "0")}`,
    password: `a sample password, number ${samplesMade}`,
    ...details,
  });
}

const questions = [
  "What was the name of your first pet?",
  "In which town was your first job?",
  "A sample question of the company's own?",
];

/** Between them, the answers meet every rule of the normaliser, whose output is inside the stored hashes. */
// biome-ignore format: a row a script
const scripts: [script: string, name: string, lastName: string, answers: string[], retyped: string[]][] = [
  ["latin", "Jürgen", "Müller", ["Große Straße 12", "São Paulo, Hawaiʻi", "Æ œ ø Ł đ ð þ ħ ŧ ŋ ə İ ı"], ["GROSSESTRASSE12", "sao paulo hawaii", "ae oe o l d d th h t n e i i"]],
  ["greek", "ΝΊΚΟΣ", "Παπαδόπουλος", ["Οδυσσεύς", "Θεσσαλονίκη"], ["ΟΔΥΣΣΕΥΣ", "θεσσαλονικη"]],
  ["cyrillic", "Пётр", "Соловьёв", ["Ёжик", "Йошка́р-Ола́"], ["ежик", "йошкар ола"]],
  ["arabic", "ليلى", "الخطيب", ["مِشْمِشَة ٱلكبرى", "القـاهرة ١٩٨٤", "کیش"], ["مشمشه الكبري", "القاهره 1984", "كيش"]],
  ["hebrew", "נועה", "כהן", ["שָׁלוֹם", "תל־אביב"], ["שלום", "תל אביב"]],
  ["japanese", "さくら", "山田", ["ポチ", "東京　２３区", "ｶﾞｯｺｳ"], ["ぽち", "東京23区", "がっこう"]],
  ["chinese-korean", "小明", "王", ["小白。", "서울 특별시"], ["小白", "서울특별시"]],
  ["devanagari-thai", "प्रिया", "शर्मा", ["मोती १२", "เชียงใหม่"], ["मोती 12", " เชียงใหม่ "]],
  ["symbols", "o'neill+1", "O’Neill", ["🐈 ❤️", ":-)", "co\u00adop\u200b 7"], ["🐈❤", ": - )", "COOP7"]],
];

export const enrolled: Fixture["enrolled"] = scripts.map(([script, name, lastName, answers, retyped]) => ({
  script,
  retyped,
  customer: sample(script, {
    username: `sample.${name}`,
    lastName,
    // Spaces at the ends, and forms that Unicode normalisation would change: a password is hashed as typed.
    password: ` a sample ﬁ e\u0301 ${answers[0]} `,
    questions: answers.map((answer, position) => ({ question: questions[position] ?? "", answer })),
  }),
}));

/** As other systems make them. The costs are low, because only the formats matter here. */
const hashers: Record<string, (secret: string) => string> = {
  argon2id: (secret) => argon2(secret, { memoryCost: 19_456, timeCost: 3 }),
  "bcrypt-2a": (secret) => bcrypt(secret, 6).replace("$2b$", () => "$2a$"),
  "bcrypt-2b": (secret) => bcrypt(secret, 6),
  "bcrypt-2y": (secret) => bcrypt(secret, 6).replace("$2b$", () => "$2y$"),
  django: (secret) => {
    const key = pbkdf2Sync(secret, "samplesalt", 10_000, 32, "sha256");
    return `pbkdf2_sha256$10000$samplesalt$${key.toString("base64")}`;
  },
};

export const imported: (Fixture["imported"][number] & { row: ImportRow })[] = Object.entries(hashers).map(
  ([format, hash]) => {
    const customer = sample(format);
    const { password = "", answer1 = "", answer2 = "", ...details } = toImportRow(customer);
    const answers = { answerHash1: hash(answer1.toLowerCase()), answerHash2: hash(answer2) };
    return { format, customer, row: { ...details, passwordHash: hash(password), ...answers } };
  },
);
