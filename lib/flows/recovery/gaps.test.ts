import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { prepareWording } from "@/lib/base/wording/wording";
import { identityInputs } from "@/lib/rules/forms/inputs";
import { validate } from "@/lib/rules/forms/validate";
import { addCustomer, identityFormOf, openTestBed, Visitor } from "@/lib/testing";
import { matchesFacts } from "./match";

const bed = await openTestBed({
  config: { identity: { optional: ["lastName", "dateOfBirth", "accountNumber"] } },
});
afterAll(bed.close);

const identify = async (record, typed) => new Visitor(bed, await addCustomer(bed, record)).identify(typed);
const noDate = { "dateOfBirth.day": "", "dateOfBirth.month": " ", "dateOfBirth.year": "" };

test.each([
  [{ lastName: undefined }, { lastName: "" }, "ok"],
  [{ lastName: undefined }, { lastName: " " }, "ok"],
  [{ lastName: undefined }, { lastName: "Sari" }, "identity.mismatch"],
  [{ accountNumber: undefined }, { accountNumber: "-" }, "identity.mismatch"],
  [{}, { lastName: "" }, "identity.mismatch"],
  [{ dateOfBirth: undefined }, noDate, "ok"],
  [{}, noDate, "identity.mismatch"],
  [{ dateOfBirth: undefined }, { ...noDate, "dateOfBirth.year": "1984" }, "dateOfBirth.invalid"],
])("where a field is optional, a record with %o and the input %o is %s", async (record, typed, reply) => {
  expect(await identify(record, typed)).toBe(reply);
});

test("a username alone never passes, though every other field is optional", async () => {
  expect(await identify({ lastName: undefined, dateOfBirth: undefined, accountNumber: undefined })).toBe(
    "identity.mismatch",
  );
});

test("an empty optional input matches an empty record, and nothing else does", () => {
  const asked = { fields: ["username", "lastName", "ssn"], optional: ["lastName"] };
  const record = (lastName) => ({ username: "sari", ssn: "1", lastName });
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    const isBlank = text.trim() === "";
    expect(matchesFacts(asked, record(undefined), record(text))).toBe(isBlank);
    expect(matchesFacts(asked, record(text), record(""))).toBe(isBlank);
  });
  fc.assert(property, { seed: 1 });
});

test("the form lets only optional inputs be empty", () => {
  const inputs = identityInputs({ fields: ["username", "lastName", "ssn"], optional: ["lastName"] });
  expect(validate(inputs, identityFormOf({ username: "sari" })).problems).toMatchObject([
    { reason: "ssn.missing" },
  ]);
});

test.each([
  [{ fields: ["username", "email"] }, "needs at least three fields"],
  [{ fields: ["username"], allowTwoFields: true }, "or two with"],
  [{ optional: ["username"] }, 'cannot hold "username"'],
  [{ optional: ["ssn"] }, "not in identity.fields"],
  [{ fields: ["username", "email", "ssn"], usernameIsEmail: true }, "twice"],
  [{ fields: ["email", "lastName", "ssn"] }, "usernameIsEmail"],
])("R1: %j is refused", (identity, message) => {
  expect(configSchema.safeParse({ identity }).error.issues).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
});

test("with allowTwoFields, both of two fields must match", async () => {
  await using two = await openTestBed({
    config: { identity: { fields: ["username", "email"], allowTwoFields: true } },
  });
  const visitor = new Visitor(two, await addCustomer(two));
  expect([await visitor.identify({ email: "a@example.com" }), await visitor.identify()]).toEqual([
    "identity.mismatch",
    "ok",
  ]);
});

test("where the email address is the login, it is asked for under its own label, unless reworded", () => {
  const wording = { fr: { "fields.username.label": "Identifiant" } };
  const { en, de, fr } = prepareWording(configSchema.parse({ identity: { usernameIsEmail: true }, wording }));
  expect([en.t("fields.username.label"), en.t("errors.username.missing")]).toEqual([
    "Email address",
    "Enter your email address",
  ]);
  expect([de.t("fields.username.label"), fr.t("fields.username.label")]).toEqual([
    de.t("fields.email.label"),
    "Identifiant",
  ]);
});
