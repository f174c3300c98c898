import { expect, onTestFinished, test, vi } from "vitest";
import { interview } from "./interview";

async function answer(lines, given = {}, writesEnv = true) {
  const said = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => said.mockRestore());
  const hidden = [];
  const ask = async (_, { isSecret }) => {
    if (isSecret) hidden.push(lines[0]);
    return lines.shift();
  };
  const answers = await interview(ask, given, { writesEnv });
  return { answers, hidden, said: said.mock.calls.flat().join("\n") };
}

test("a wrong answer is asked for again, and what holds a password is hidden", async () => {
  const [database, directory] = ["postgres://a:b@db/regain", "mysql://a:b@db/site"];
  const lines = [
    "nobody",
    "help@example.com",
    "",
    database,
    "Django",
    "django",
    "",
    directory,
    "resend",
    "",
    "re_key",
    "wait",
  ];
  const { answers, hidden, said } = await answer(lines, { name: "Example Bank" });
  expect(answers).toEqual({
    name: "Example Bank",
    support: "help@example.com",
    database,
    login: "django",
    directory,
    mail: "resend",
    resend: "re_key",
    "without-questions": "wait",
  });
  expect(hidden).toEqual([database, directory, "re_key"]);
  expect(said).toMatch(/That must be a phone number.*That must be one of/s);
});

test("nothing is asked for a .env that exists, and the end of input ends the questions", async () => {
  const { answers, hidden } = await answer(["Example Bank"], {}, false);
  expect([answers, hidden]).toEqual([{ name: "Example Bank" }, []]);
});
