import { afterAll, expect, test } from "vitest";
import { addCustomer, openTestBed, queuedOfKind, readQueued, repeat, Visitor } from "@/lib/testing";
import { notifyEverywhere } from "./notify";

const bed = await openTestBed({
  config: {
    languages: ["en", "de", "ja", "sv"],
    languageFiles: { sv: "sv.json" },
    wording: { sv: { "email.password-changed.subject": "Ditt lösenord har ändrats" } },
  },
});
afterAll(bed.close);

test.each([
  ["de-AT", "de"],
  ["sv_SE", "sv"],
  ["en", "en"],
  ["fr", "en"],
  [undefined, "ja"],
])("after a reset in Japanese with %s on file, the notice is in %s", async (language, expected) => {
  const visitor = new Visitor(bed, await addCustomer(bed, { language }));
  visitor.context.language = "ja";
  await visitor.walkTo("done");
  const emails = (await readQueued(bed, visitor.customer.id)).filter(({ channel }) => channel === "email");
  expect(emails.find(({ kind }) => kind === "password-changed").subject).toBe(
    bed.wording[expected].t("email.password-changed.subject"),
  );
});

test("a customer with no email gets ten notices by text a day, and still one for a reset", async () => {
  const visitor = new Visitor(bed, await addCustomer(bed, { email: undefined }));
  const { context, customer } = visitor;
  await repeat(12, () => notifyEverywhere(context, bed.db, customer, { kind: "questions-changed" }));
  await visitor.walkTo("send");
  await visitor.send("sms");
  await visitor.reset({ code: (await queuedOfKind(bed, customer.id, "code"))[0].code });
  const counts = ["questions-changed", "password-changed"].map(
    async (kind) => (await queuedOfKind(bed, customer.id, kind)).length,
  );
  expect(await Promise.all(counts)).toEqual([10, 1]);
});
