import { expect, newPassword, paths, steps } from "../kit";
import { launchInstance } from "../support/instance";
import { test, walkAt } from "./fixtures";

const textOf = (html: string) => /<main.*<\/main>/s.exec(html)?.[0].replace(/<[^>]+>/g, " ");

test("R1: step 1 is one form with at least three pieces of hard data, username first", async ({ walk }) => {
  const { forms } = await walk.to("identity");
  expect(forms.map(({ names }) => names)).toEqual([
    ["username", "lastName", "dateOfBirth.month", "dateOfBirth.day", "dateOfBirth.year", "accountNumber"],
  ]);

  await using demo = await launchInstance({ config: { identity: { fields: ["username", "lastName"] } } });
  expect(await demo.exited).toBe(1);
  expect(demo.output()).toContain("identity.fields: needs at least three fields");
});

test("R2: any mismatch, or an unknown username, gets one and the same message", async ({ walk, visitor }) => {
  const { form } = await walk.to("identity");
  const right = await walk.rightValues(form);
  const wrong = { username: "nobody", lastName: "Other", "dateOfBirth.day": "28", accountNumber: "482913" };
  const pages = new Set();
  for (const [name, value] of Object.entries(wrong)) {
    const typed = name === "username" ? `${right.username}${value}` : value;
    const reply = await visitor.submit(form, { ...right, [name]: typed });
    expect(reply).toMatchObject({ status: 200, path: paths.identity, error: "identity.mismatch" });
    pages.add(textOf(reply.body));
  }
  expect([...pages]).toEqual([expect.stringContaining("do not match an account")]);
  expect(visitor.cookies.size).toBe(0);
});

test("R3: step 2 shows the customer's questions in one form, with no choice and no new draw", async ({
  walk,
  visitor,
  customer,
}) => {
  const first = await walk.to("questions");
  expect(first.form.names).toEqual(["answers.0", "answers.1"]);
  expect(first.body).not.toContain("<select");
  for (const { question } of customer.questions) expect(textOf(first.body)).toContain(question);

  expect(textOf((await visitor.open(paths.questions)).body)).toBe(textOf(first.body));
  expect((await visitor.submit(first.forms[1])).path).toBe(paths.identity);
  expect(textOf((await walk.to("questions")).body)).toBe(textOf(first.body));
});

test("R4: after step 1 no form, URL or cookie carries the username", async ({ walk, visitor, customer }) => {
  for (const step of steps.slice(1)) {
    const { forms, headers } = await walk.to(step);
    const cookies = [...visitor.cookies.values()];
    const decoded = cookies
      .flatMap((seal) => seal.split("*"))
      .map((part) => `${Buffer.from(part, "base64url")}`);
    expect(cookies).toHaveLength(1);
    expect(JSON.stringify([forms, headers, cookies, decoded])).not.toContain(customer.username);
  }
});

test("R4: a username that is posted to a later step is ignored", async ({ walk, visitor, demo }) => {
  const other = await demo.saveCustomer();
  const { form } = await walk.to("reset");
  await visitor.submit(form, { ...(await walk.rightValues(form)), username: other.username });
  expect(await walk.canSignIn(newPassword)).toBe(true);
  expect(await walkAt(demo.url, other).canSignIn(other.password)).toBe(true);
});

test("R5: step 3 sends a code of 8 characters to the address on file, never to one that was typed", async ({
  walk,
  visitor,
  demo,
  customer,
}) => {
  const typed = `typed.${customer.email}`;
  const { form, body } = await walk.to("send");
  expect(form.names).toEqual(["channel"]);
  for (const address of [customer.email, customer.phone]) expect(body).not.toContain(address);

  expect((await visitor.submit(form, { channel: typed })).error).toBe("channel.unavailable");
  await visitor.submit(form, { channel: "email", email: typed, to: typed });
  expect(await demo.waitForCode(customer)).toMatch(/^[0-9A-Z]{4}-[0-9A-Z]{4}$/);
  expect(await demo.messagesTo(typed)).toEqual([]);
});

test("R6: step 4 is one form of code, new password and confirmation", async ({ walk, visitor }) => {
  const { form } = await walk.to("reset");
  const right = await walk.rightValues(form);
  expect(form.names).toEqual(["code", "password", "confirmPassword"]);
  expect((await visitor.submit(form, { ...right, code: "0000-0000" })).error).toBe("code.wrong");
  expect((await visitor.submit(form, { ...right, confirmPassword: "other" })).error).toBe(
    "password.mismatch",
  );
  expect((await visitor.submit(form, right)).path).toBe(paths.done);
});

test("R7: the new password meets the product's policy, and a refusal costs no try", async ({
  walk,
  visitor,
  customer,
}) => {
  const { form } = await walk.to("reset");
  const refused = {
    "password.tooShort": "lantern orchar",
    "password.tooLong": newPassword.repeat(11),
    "password.repetitive": "xq7xq7xq7xq7xq7xq7",
    "password.personal": `my ${customer.username}`,
  };
  for (const code of ["0000-0000", "1111-1111"]) {
    for (const [reason, password] of Object.entries(refused)) {
      expect((await visitor.submit(form, { code, password, confirmPassword: password })).error).toBe(reason);
    }
  }
  await walk.to("done");
  expect(await walk.canSignIn(newPassword)).toBe(true);
});
