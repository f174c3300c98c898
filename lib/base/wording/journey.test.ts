import { afterAll, expect, test } from "vitest";
import { languages } from "@/lib/rules/languages";
import { addCustomer, openTestBed, readQueued, Visitor, wrongAnswers } from "@/lib/testing";
import { shipped } from "./shipped";

const bed = await openTestBed({
  config: {
    brand: { name: "Example Bank" },
    limits: { wrongAnswersPerAccount: { max: 1, minutes: 60 } },
    wording: { fr: { "email.code.lead": "{company} vous laisse {minutes} minutes." } },
  },
});
afterAll(bed.close);

const named = (text) => text.replace("{company}", "Example Bank");
const sentTo = ({ customer }) => readQueued(bed, customer.id);

async function visitorIn(language, details = {}) {
  const visitor = new Visitor(bed, await addCustomer(bed, details));
  visitor.context.language = language;
  return visitor;
}

test.each(
  Object.entries({
    en: "March",
    es: "marzo",
    fr: "mars",
    de: "März",
    pt: "março",
    ja: "三月",
    zh: "3月",
    "zh-Hant": "三月",
    ar: "مارس",
  }),
)("step 1 in %s reads the month %s", async (language, month) => {
  const visitor = await visitorIn(language);
  expect(await visitor.identify({ "dateOfBirth.month": month })).toBe("ok");
  const bornInApril = await visitorIn(language, { dateOfBirth: "1984-04-27" });
  expect(await bornInApril.identify({ "dateOfBirth.month": month })).toBe("identity.mismatch");
});

test.each(languages)("a recovery in %s asks and writes in it, if no other is on file", async (language) => {
  const { catalogue, email, sms } = shipped[language];
  const visitor = await visitorIn(language, { language: undefined });
  await visitor.walkTo("done");
  expect(await visitor.questions()).toEqual([catalogue.firstPet, catalogue.firstJobTown]);
  expect((await sentTo(visitor)).map(({ subject, text }) => subject || text).sort()).toEqual(
    [email.code.subject, email["password-changed"].subject, sms["password-changed"]].map(named).sort(),
  );
});

test("a switch of language keeps the recovery, and the code follows it", async () => {
  const visitor = await (await visitorIn("es")).walkTo("send");
  visitor.context.language = "ja";
  expect(await visitor.send("sms")).toBe("ok");
  const [{ text, code }] = await sentTo(visitor);
  expect(text).toContain(named(shipped.ja.sms.code).replace("{code}", code));
});

test.each([
  ["pt-BR", "pt"],
  ["zh_TW", "zh-Hant"],
  ["sv", "en"],
  [undefined, "zh"],
])("with %s on file, a guesser who reads zh sets off a warning in %s", async (onFile, expected) => {
  const guesser = await (await visitorIn("zh", { language: onFile })).walkTo("questions");
  await guesser.answer(wrongAnswers);
  const { email, sms } = shipped[expected];
  await expect
    .poll(async () => (await sentTo(guesser)).map(({ subject, text }) => subject || text))
    .toEqual([email["answers-failed"].subject, sms["answers-failed"]].map(named));
});

test("the company's own wording reaches email, in that language alone", async () => {
  const emailIn = async (language) => (await sentTo(await (await visitorIn(language)).walkTo("reset")))[0];
  expect((await emailIn("fr")).text).toContain("Example Bank vous laisse 10 minutes.");
  expect((await emailIn("en")).text).toContain("It works for 10 minutes.");
});
