import { afterAll, expect, test } from "vitest";
import { addCustomer, openTestBed, readQueued, Visitor } from "@/lib/testing";

const bed = await openTestBed({ config: { languages: ["en", "de", "ja"] } });
afterAll(bed.close);

test.each([
  ["de-AT", "de"],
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
