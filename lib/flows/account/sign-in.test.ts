import { afterAll, expect, test } from "vitest";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { startSession } from "@/lib/records/sessions";
import {
  addCustomer,
  newPassword,
  oldPassword,
  openTestBed,
  race,
  repeat,
  Visitor,
  visitorAt,
} from "@/lib/testing";
import { findSession } from "./session";
import { signOut } from "./sign-in";

const bed = await openTestBed();
afterAll(bed.close);

async function signedInVisitor() {
  const visitor = await visitorAt(bed, "identity");
  await visitor.signIn(oldPassword);
  expect(await findSession(bed, visitor.sessionToken)).toMatchObject({
    customer: { id: visitor.customer.id },
  });
  return visitor;
}

test.each([
  ["a disabled account", { disabled: true }],
  ["an account without a password", { password: undefined }],
])("%s gets the same refusal as a wrong password", async (_, details) => {
  expect(await new Visitor(bed, await addCustomer(bed, details)).signIn(oldPassword)).toBe("signIn.wrong");
});

test("known and unknown usernames each get 10 of 20 parallel guesses", async () => {
  const visitor = await visitorAt(bed, "identity");
  for (const username of [visitor.customer.username, "nobody"]) {
    expect(await race(20, () => visitor.signIn("a guess", username))).toEqual({
      "signIn.wrong": 10,
      "limit.reached": 10,
    });
  }
});

test("guesses at a forgotten password do not keep its owner from using the new one", async () => {
  const visitor = await visitorAt(bed, "reset");
  await race(10, () => visitor.signIn("a guess"));
  expect(await visitor.signIn(oldPassword)).toBe("limit.reached");
  await visitor.reset();
  expect(await visitor.signIn(newPassword)).toBe("ok");
});

test.each([
  ["at sign-out", ({ context, sessionToken }) => signOut(context, sessionToken)],
  ["after 30 minutes", () => bed.advance({ minutes: 30 })],
  [
    "when the account is disabled",
    ({ customer }) => saveCustomer(bed, { username: customer.username, disabled: true }),
  ],
])("a session ends %s", async (_, end) => {
  const visitor = await signedInVisitor();
  await end(visitor);
  expect(await findSession(bed, visitor.sessionToken)).toBeUndefined();
});

test("a sign-in with the old password that lands just after a reset is dead", async () => {
  const visitor = await visitorAt(bed, "reset");
  const asRead = await bed.directory.findById(visitor.customer.id);
  await visitor.reset();
  expect(await findSession(bed, await startSession(bed, asRead, "account"))).toBeUndefined();
});

test.each([
  [false, "ok"],
  [true, "limit.reached"],
])(
  "a reset lifts the pause of an odd spelling, unless someone has the plain one (%s)",
  async (isTaken, reply) => {
    const username = `plain-${isTaken}`;
    if (isTaken) await addCustomer(bed, { username });
    const visitor = new Visitor(bed, await addCustomer(bed, { username: `${username}\u200b` }));
    await repeat(10, () => visitor.signIn("a guess"));
    await visitor.walkTo("done");
    await bed.background.finish();
    expect(await visitor.signIn(newPassword)).toBe(reply);
  },
);
