import { expect, test } from "vitest";
import { createHasher } from "./hasher";

test("a recovery's hash passes the guesses at a password that came before it", async () => {
  const hasher = await createHasher(128);
  const finished = [];
  const guesses = Array.from({ length: 16 }, () =>
    hasher.guesses.verify(undefined, "a guess").then(() => finished.push("guess")),
  );
  await hasher.hash("a new password").then(() => finished.push("recovery"));
  await Promise.all(guesses);
  expect(finished.indexOf("recovery")).toBeLessThan(10);
});
