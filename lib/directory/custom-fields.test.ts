import { afterAll, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { ReferenceDirectory } from "@/e2e/stand-ins/directory-api";
import { addCustomer, openTestBed } from "@/lib/testing";
import { customFacts, customIdentity } from "@/lib/testing/custom-fields";
import { sampleDetails } from "./testing/contract";
import { expectCustomFields } from "./testing/custom-fields";
import { createMembers, readRecipe } from "./testing/sql";

const identity = customIdentity();

test("the built-in directory holds the company's own fields", async () => {
  await using bed = await openTestBed({ config: { identity } });
  await expectCustomFields(bed, await addCustomer(bed, customFacts));
});

test("an HTTP directory gives them as text, and never as a number", async () => {
  const company = new ReferenceDirectory();
  const server = await company.serve();
  const env = { DIRECTORY_URL: `${server.url}/regain`, DIRECTORY_SECRET: company.secret };
  try {
    await using bed = await openTestBed({ config: { identity, directory: { type: "http" } }, env });
    const customer = { ...sampleDetails(), ...customFacts };
    const id = await company.add(customer);
    await expectCustomFields(bed, { ...customer, id });
    await company.change(id, { policyNumber: 48213 });
    await expect(bed.directory.findById(id)).rejects.toThrow("policyNumber");
  } finally {
    await server.close();
  }
});

const DIRECTORY_URL = await createTestDatabase();
const members = await createMembers(DIRECTORY_URL);
afterAll(() => members[Symbol.asyncDispose]());
const member = sampleDetails();
const id = await members.add(member);

function selecting(renewal) {
  const columns = `'HP-0048213' as policy_number, '6011 5500 9917 0264' as card_number, 'Sjöberg' as agent_name`;
  const customers = readRecipe("Postgres").directory.customers.replace(
    " from",
    `, ${columns}${renewal} from`,
  );
  return openTestBed({
    config: { ...readRecipe("Postgres", { customers }), identity },
    env: { DIRECTORY_URL },
  });
}
const adviceOf = async (bed) => (await bed.directory.check()).flatMap(({ ok, advice }) => (ok ? [] : advice));

test("an SQL directory selects them as columns", async () => {
  await using bed = await selecting(", date '2031-04-09' as renewal_date");
  await expectCustomFields(bed, { ...member, id });
  expect(await adviceOf(bed)).toEqual([]);
});

test.each([
  ["", "Select a column as each of: renewalDate"],
  [", '09/04/2031' as renewal_date", "Select renewalDate as a date, or as text in the form YYYY-MM-DD"],
])("doctor names the fault of a select that ends with %j", async (renewal, advice) => {
  await using bed = await selecting(renewal);
  expect(await adviceOf(bed)).toEqual([advice]);
});
