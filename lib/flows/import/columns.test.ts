import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { describeProblem } from "./files/problem";
import { entriesOf } from "./testing/files";

async function read(file, { usernameIsEmail = true, directory, ignore } = {}) {
  const config = configSchema.parse({ identity: { usernameIsEmail }, directory });
  const entries = await Array.fromAsync(entriesOf(file, config, { ignore }));
  return entries.flatMap(
    ({ record, problem }) => record?.profile ?? (problem ? describeProblem(problem) : []),
  );
}

const ana = { username: "ana@example.com", email: "ana@example.com" };
const outside = { directory: { type: "http" } };

test.each([
  ["id,email\n1,ana@example.com", {}, [ana]],
  ["id,username\n1,ana@example.com", {}, [ana]],
  ["id,email\n1,ana@example.com", outside, [ana]],
  ["id,username\n1,ana", outside, [{ username: "ana" }]],
  ["username,email\nana,ana@example.com", {}, [{ ...ana, username: "ana" }]],
  ["username,email\nana,ana@example.com", { ignore: ["email"] }, [{ username: "ana" }]],
  ["username,email\nana,ana@example.com", { ignore: ["username"] }, [ana]],
  ["id,username\n1,", {}, [{}]],
  ["id,email\n1,ana@example.com", { usernameIsEmail: false }, [{ email: ana.email }]],
  ["id,username\n1,ana@example.com", { usernameIsEmail: false }, [{ username: ana.username }]],
])("where the username is the email address, %j with %j", async (file, options, profiles) => {
  expect(await read(file, options)).toEqual(profiles);
});

test.each([
  ["username,lastName\nana,Ruiz", "Row 2, username: must be an email address"],
  ["email,lastName\n,Ruiz", "Row 2, email: is empty"],
  ["email,lastName\na@example.com,A\nA@example.com,B", "Row 3, email: is the same email as in row 2"],
  ["phone,lastName\n,Ruiz", 'a "username", an "email" or an "id"'],
])("where the username is the email address, %j is a problem", async (file, problem) => {
  expect((await read(file)).at(-1)).toContain(problem);
});
