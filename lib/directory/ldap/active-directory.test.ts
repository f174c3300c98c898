// Answers that the interop tests cannot get from Samba.

import { ConstraintViolationError, UnavailableError, UnwillingToPerformError } from "ldapts";
import { expect, test } from "vitest";
import { activeDirectory } from "./active-directory";

const write = (fault) =>
  activeDirectory.setPassword({ modify: () => Promise.reject(fault) }, "CN=Ana", "a password", {
    error() {},
  });

test.each([
  [
    new UnwillingToPerformError("0000052D: SvcErr: problem 5003 (WILL_NOT_PERFORM)"),
    "password.refusedByDomain",
  ],
  [new UnwillingToPerformError("0000001F: SvcErr: problem 5003 (WILL_NOT_PERFORM)"), "password.notStored"],
  [new ConstraintViolationError("00002077: AtrErr: problem 1005"), "password.notStored"],
])("%s is %s", async (fault, reason) => {
  expect(await write(fault)).toMatchObject({ stored: false, problem: { reason } });
});

test("an answer that may follow a write is a fault", async () => {
  await expect(write(new UnavailableError())).rejects.toThrow(UnavailableError);
});

test("an account whose flags cannot be read counts as disabled", () => {
  expect(activeDirectory.isDisabled({ userAccountControl: [] }, new Date())).toBe(true);
  expect(activeDirectory.isDisabled({ userAccountControl: "512" }, new Date())).toBe(false);
});

test("the length that a refusal names is one that fits", () => {
  const limitFor = (password) => activeDirectory.findPasswordProblem(password)?.values.maxLength;
  const passwords = ["a".repeat(256), "a".repeat(257), "🐈".repeat(129), `a${"🐈".repeat(128)}`];
  expect(passwords.map(limitFor)).toEqual([undefined, 256, 128, 128]);
});

test("where the access list cannot be read, a rehearsal passes and says that it cannot tell", async () => {
  const search = async () => ({ searchEntries: [{ allowedAttributesEffective: ["lockoutTime"] }] });
  expect(await activeDirectory.rehearse({ search }, "CN=Ana")).toEqual({
    ok: true,
    advice: expect.stringContaining("only a real reset"),
  });
});
