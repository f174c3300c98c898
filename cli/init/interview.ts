import type { Ask } from "../terminal/ask";
import { type Arguments, UsageError } from "../terminal/command";
import { type Answers, findProblem, questions } from "./questions";

export function readFlags(options: Arguments["options"]): Answers {
  const answers: Answers = {};
  for (const question of questions) {
    const answer = options[question.name]?.toString().trim();
    if (!answer) continue;
    const problem = findProblem(question, answer);
    if (problem) throw new UsageError(`--${question.name} ${problem}.`);
    if (question.applies?.(answers) === false) throw new UsageError(`--${question.name} needs --login.`);
    answers[question.name] = answer;
  }
  return answers;
}

/** Asks what the flags and the environment have left open, and only for the files that will be written. */
export async function interview(
  ask: Ask,
  given: Answers,
  { writesEnv }: { writesEnv: boolean },
): Promise<Answers> {
  const answers = { ...given };
  console.error("Press Enter to pass over a question. What holds a password is not shown as you type.");
  for (const question of questions) {
    const { name, text, value, choices = {}, variable } = question;
    const isSettled = answers[name] || (variable && (!writesEnv || process.env[variable]));
    if (isSettled || question.applies?.(answers) === false) continue;
    const listed = Object.entries(choices).map(([choice, means]) =>
      `  ${choice.padEnd(18)}${means}`.trimEnd(),
    );
    console.error(["", text, ...listed].join("\n"));
    for (;;) {
      const answer = (await ask("> ", { isSecret: !value }))?.trim() || undefined;
      const problem = answer && findProblem(question, answer);
      answers[name] = answer;
      if (!problem) break;
      console.error(`That ${problem}.`);
    }
  }
  return answers;
}
