import { expect, test } from "vitest";
import { toCustomer } from "./record";

const read = (record) => toCustomer({ id: 7, username: "ana", ...record }, {});

test("keys match whatever their case or underscores, and values become text", () => {
  const record = {
    LAST_NAME: "Ruiz  ",
    accountnumber: 482913n,
    email: Buffer.from("é@example.com"),
    other: {},
  };
  expect(read({ ...record, phone: null, ssn: "" })).toEqual({
    id: "7",
    username: "ana",
    lastName: "Ruiz",
    accountNumber: "482913",
    email: "é@example.com",
    disabled: false,
    revision: "",
  });
});

test.each(["1984-03-27", "1984-03-27 23:30:00-08", "19840327000000Z", 19840327, new Date("1984-03-27")])(
  "%s is read as that calendar day",
  (dateOfBirth) => expect(read({ dateOfBirth }).dateOfBirth).toBe("1984-03-27"),
);

test("day and month are never guessed", () => {
  expect(read({ dateOfBirth: "03/04/1984" }).dateOfBirth).toBeUndefined();
});

test("only a plain no leaves an account enabled", () => {
  const isDisabled = (disabled) => read({ disabled }).disabled;
  expect([false, 0, "0", "f", "FALSE", "N", null, Buffer.of(0)].filter(isDisabled)).toEqual([]);
  expect([true, 1, "t", "TRUE", "locked", Buffer.of(1), new Date(0)].every(isDisabled)).toBe(true);
});

test("the hash stands in for a missing revision", () => {
  expect(read({ passwordHash: "hash" }).revision).toBe("hash");
  expect(read({ passwordHash: "hash", revision: 0 }).revision).toBe("0");
});

test.each([
  [{ id: null }, "has no id"],
  [{ username: " " }, "has no username"],
  [{ id: 2 ** 53 }, "id is too large"],
  [{ id: Buffer.of(0xff, 0xfe) }, "id is binary"],
  [{ email: ["a@example.com", "b@example.com"] }, "email must be one plain value"],
])("%j is refused: %s", (record, message) => expect(() => read(record)).toThrow(message));
