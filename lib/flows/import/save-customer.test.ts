import { afterAll, expect, test } from "vitest";
import { hasPassword, oldPassword, openTestBed, race, visitorAt } from "@/lib/testing";
import { customerSchemaWith, saveCustomer } from "./save-customer";

const bed = await openTestBed();
afterAll(bed.close);

test("an update changes the details that are given and keeps the rest", async () => {
  const { customer } = await visitorAt(bed, "identity");
  const { id, username, email } = customer;
  expect(await saveCustomer(bed, { username, lastName: "Okafor", email: undefined })).toBe(id);
  expect(await bed.directory.findById(id)).toMatchObject({
    lastName: "Okafor",
    email,
    dateOfBirth: "1984-03-27",
  });
  expect(await hasPassword(bed, customer, oldPassword)).toBe(true);
});

test("parallel saves of one new username make one customer", async () => {
  expect(Object.values(await race(20, () => saveCustomer(bed, { username: "twin" })))).toEqual([20]);
});

test("a password counts as the customer's choice until the company supplies another", async () => {
  const { id, username } = (await visitorAt(bed, "done")).customer;
  const isChosen = async () =>
    (await bed.db.$client`select from regain.customers where id = ${id} and password_chosen_at is not null`)
      .length > 0;
  await saveCustomer(bed, { username, lastName: "Okafor" });
  expect(await isChosen()).toBe(true);
  await saveCustomer(bed, { username, password: oldPassword });
  expect(await isChosen()).toBe(false);
});

test.each([
  [{ username: " " }, "username"],
  [{ email: "a@example.com, b@example.com" }, "email"],
  [{ phone: "202 555 0143" }, "phone"],
  [{ dateOfBirth: "1984-02-30" }, "dateOfBirth"],
  [{ lastName: "Ru\0iz" }, "lastName"],
  [{ questions: [{ question: "First pet?", answer: "\u200b" }] }, "questions.0.answer"],
])("%j is refused, naming %s", (details, path) => {
  expect(
    customerSchemaWith({})
      .safeParse({ username: "ana", ...details })
      .error.issues[0].path.join("."),
  ).toBe(path);
});
