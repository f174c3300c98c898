import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createKeyring } from "./keyring";

const [oldSecret, newSecret] = ["o".repeat(32), "n".repeat(32)];
const keys = createKeyring([oldSecret]);
const sealed = keys.seal("profile", "ana", { ssn: "000-12-3456" });

test("any text opens as it was sealed, and is never sealed the same way twice", async () => {
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    const once = keys.seal("message", "ana", text);
    expect(keys.open("message", "ana", once)).toBe(text);
    expect(keys.seal("message", "ana", text)).not.toBe(once);
  });
  await fc.assert(property, { seed: 1 });
});

test("a sealed value does not open in another row or for another purpose", () => {
  expect(() => keys.open("profile", "ben", sealed)).toThrow("authenticate");
  expect(() => keys.open("answers", "ana", sealed)).toThrow("authenticate");
});

test("a sealed value does not open with any byte changed", () => {
  const [id, body] = sealed.split(".");
  const bytes = Buffer.from(body, "base64url");
  for (const [position, byte] of bytes.entries()) {
    const changed = Buffer.from(bytes.with(position, byte ^ 1)).toString("base64url");
    expect(() => keys.open("profile", "ana", `${id}.${changed}`)).toThrow("authenticate");
  }
});

test("after a rotation old values still open and new ones use the new key", () => {
  const rotated = createKeyring([newSecret, oldSecret]);
  const newOnly = createKeyring([newSecret]);
  expect(rotated.open("profile", "ana", sealed)).toEqual({ ssn: "000-12-3456" });
  expect(newOnly.open("profile", "ana", rotated.seal("profile", "ana", 1))).toBe(1);
  expect(rotated.digests("code", "X")).toEqual([newOnly.digest("code", "X"), keys.digest("code", "X")]);
});

test("a missing secret is named by its key id", () => {
  expect(() => createKeyring([newSecret]).open("profile", "ana", sealed)).toThrow(
    `lacks the secret of key ${keys.ids[0]}`,
  );
  expect(() => createKeyring([])).toThrow("REGAIN_SECRET");
});
