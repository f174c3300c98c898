import { afterAll, expect, test } from "vitest";
import {
  hasPassword,
  newPassword,
  oldPassword,
  openTestBed,
  race,
  readQueued,
  repeat,
  visitorAt,
} from "@/lib/testing";
import { changePassword } from "./change-password";
import { findSession } from "./session";

const bed = await openTestBed({ config: { password: { history: 2, require: ["lowercase"] } } });
afterAll(bed.close);

async function signedIn(step = "identity") {
  const visitor = await visitorAt(bed, step);
  await visitor.signIn(oldPassword);
  const session = await findSession(bed, visitor.sessionToken);
  const attempt = ({ password = newPassword, currentPassword = oldPassword } = {}) =>
    changePassword(visitor.context, session, { password, confirmPassword: password, currentPassword });
  const change = async (typed) => (await attempt(typed)).problems?.[0].reason ?? "ok";
  return { visitor, attempt, change };
}

test("a change ends every session and recovery, notifies, and keeps this browser signed in", async () => {
  const { visitor, attempt } = await signedIn("send");
  await visitor.signIn(oldPassword);
  const { token } = await attempt();

  expect(await hasPassword(bed, visitor.customer, newPassword)).toBe(true);
  expect(await findSession(bed, visitor.sessionToken)).toBeUndefined();
  expect(await findSession(bed, token)).toBeDefined();
  expect(
    await bed.db.$client`select from regain.sessions where account_id = ${visitor.customer.id}`,
  ).toHaveLength(1);
  expect((await visitor.state()).endReason).toBe("recovery.ended");
  expect((await readQueued(bed, visitor.customer.id)).map(({ kind }) => kind)).toEqual(
    Array(2).fill("password-changed"),
  );
});

test.each([
  ["short one", "password.tooShort"],
  ["abcabcabcabcabcabc", "password.repetitive"],
  ["WALNUT HARBOUR VIOLIN", "password.needsLowercase"],
  [oldPassword, "password.reused"],
])("R7: %j is refused for the same reason by a change as by a reset", async (password, reason) => {
  const { visitor, change } = await signedIn("reset");
  expect([await change({ password }), await visitor.reset({ password })]).toEqual([reason, reason]);
});

test("the history is not consulted until the current password is right", async () => {
  const { change } = await signedIn();
  expect(await change({ password: oldPassword, currentPassword: "a guess" })).toBe("currentPassword.wrong");
});

test("guesses at the current password share sign-in's limit", async () => {
  const { visitor, change } = await signedIn();
  await repeat(10, () => change({ currentPassword: "a guess" }));
  expect([await change(), await visitor.signIn(oldPassword)]).toEqual(["limit.reached", "limit.reached"]);
  expect(await hasPassword(bed, visitor.customer, oldPassword)).toBe(true);
});

test("parallel changes change the password once", async () => {
  const { visitor, change } = await signedIn();
  expect((await race(5, change)).ok).toBe(1);
  expect((await visitor.audit()).filter((row) => row === "account.password ok")).toHaveLength(1);
  expect(await hasPassword(bed, visitor.customer, newPassword)).toBe(true);
});

test("a password can be changed ten times a day", async () => {
  const { visitor } = await signedIn();
  let [token, currentPassword] = [visitor.sessionToken, oldPassword];
  const replies = [];
  for (let count = 0; count <= 10; count++) {
    const password = `${newPassword} ${count}`;
    const typed = { password, confirmPassword: password, currentPassword };
    const outcome = await changePassword(visitor.context, await findSession(bed, token), typed);
    replies.push(outcome.problems?.[0].reason ?? "ok");
    [token, currentPassword] = [outcome.token, password];
  }
  expect(replies).toEqual([...Array(10).fill("ok"), "limit.reached"]);
});
