import { afterAll, expect, test } from "vitest";
import { viewCustomer } from "@/lib/flows/console/customer-view";
import { findStaffContext, signInStaff } from "@/lib/flows/console/session";
import { identityFields } from "@/lib/rules/identity/fields";
import { addCustomer, openTestBed, Visitor } from "@/lib/testing";
import { customFacts, customIdentity } from "@/lib/testing/custom-fields";
import { decoyAccountId } from "./decoy";
import { canonicalFacts } from "./match";

const bed = await openTestBed({ config: { identity: customIdentity({ optional: ["renewalDate"] }) } });
afterAll(bed.close);

const visitorWith = async (facts) => new Visitor(bed, await addCustomer(bed, { ...customFacts, ...facts }));

test.each([
  [{ policyNumber: "hp ００48213" }, "ok"],
  [{ policyNumber: "HP-48213" }, "identity.mismatch"],
  [{ cardNumber: "0264" }, "ok"],
  [{ cardNumber: "02-64" }, "ok"],
  [{ cardNumber: "264" }, "identity.mismatch"],
  [{ cardNumber: "1264" }, "identity.mismatch"],
  [{ cardNumber: "--" }, "identity.mismatch"],
  [{ agentName: "SJOEBERG" }, "ok"],
  [{ agentName: "Sandberg" }, "identity.mismatch"],
  [{ "renewalDate.month": "April" }, "ok"],
  [{ "renewalDate.day": "10" }, "identity.mismatch"],
  [{ "renewalDate.day": "31" }, "renewalDate.invalid"],
  [{ "renewalDate.day": "", "renewalDate.month": "", "renewalDate.year": "" }, "identity.mismatch"],
])("typing %j is answered with %s", async (typed, reply) => {
  expect(await (await visitorWith()).identify(typed)).toBe(reply);
});

test("a record may hold only the end of a number, and lack an optional field", async () => {
  const visitor = await visitorWith({ cardNumber: "0264", renewalDate: undefined });
  expect(await visitor.identify({ cardNumber: customFacts.cardNumber })).toBe("ok");
});

test("a decoy changes with each custom field, and not with its spelling", () => {
  const idOf = (changes) => decoyAccountId(bed, { username: "nobody", ...customFacts, ...changes });
  expect(idOf({ policyNumber: "hp0048213", cardNumber: "0264", agentName: "sjoeberg" })).toBe(idOf());
  const others = [
    { policyNumber: "1" },
    { cardNumber: "1" },
    { agentName: "Li" },
    { renewalDate: "2031-04-10" },
  ];
  expect(new Set([{}, ...others].map(idOf)).size).toBe(5);
});

test("the shipped fields keep the forms that released decoy ids are made of", () => {
  const typed = [
    "Ana",
    "A@x.example",
    "Müller Jr.",
    "1984-03-27",
    "00-1a",
    "C 2",
    "000-12",
    "02139-4307",
    "1-23 B",
  ];
  const facts = Object.fromEntries(identityFields.map((field, position) => [field, typed[position]]));
  expect(canonicalFacts(identityFields, facts)).toEqual([
    "ana",
    "a@x.example",
    "muller",
    "1984-03-27",
    "001a",
    "c2",
    "00012",
    "02139",
    "1/23b",
  ]);
});

test("staff are told the label of a field that a record lacks, and see no value", async () => {
  const token = await signInStaff(bed, { issuer: "demo", subject: "sam", name: "Sam", role: "supervisor" });
  const staff = await findStaffContext({ ...bed, address: "192.0.2.1", language: "en" }, token);
  const visitor = await visitorWith({ agentName: undefined });
  await visitor.identify({ agentName: "Sjöberg" });
  const view = JSON.stringify(
    await viewCustomer(staff, await bed.directory.findById(visitor.customer.id), ""),
  );
  expect(view).toContain("Your agent's last name");
  for (const value of Object.values(customFacts)) expect(view).not.toContain(value);
});
