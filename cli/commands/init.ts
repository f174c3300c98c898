import { existsSync, writeFileSync } from "node:fs";
import { createToken } from "@/lib/base/keys/token";
import { configFileOf, describeConfig, envFileOf, schemaFile } from "../init/files";
import { interview, readFlags } from "../init/interview";
import { type Answers, questions } from "../init/questions";
import { loadEnvFile } from "../runtime/env-file";
import { openQuestions } from "../terminal/ask";
import type { Command } from "../terminal/command";
import { command as doctor } from "./doctor";

const configFile = "regain.config.json";

export const command: Command = {
  summary: "Ask a few questions, write the config file and .env where they are missing, and run doctor",
  options: Object.fromEntries(
    questions.flatMap(({ name, value, text, choices }) =>
      value ? [[name, { value, help: choices ? `${text}: ${Object.keys(choices).join(", ")}` : text }]] : [],
    ),
  ),
  async run({ options }) {
    const answers = await complete(readFlags(options));
    const env = envFileOf(answers, createToken());
    create(configFile, toJson(configFileOf(answers, new Date())));
    create(schemaFile, toJson(describeConfig()));
    create(".env", env, 0o600);
    console.log('\nKeep .env out of version control. This is what "regain doctor" finds:\n');
    loadEnvFile("doctor");
    // The files are written, whatever is left to fill in. So doctor's status is not this command's.
    await doctor.run({ operands: [], options: {} });
    return 0;
  },
};

async function complete(given: Answers): Promise<Answers> {
  if (!process.stdin.isTTY || !process.stderr.isTTY || existsSync(configFile)) return given;
  using terminal = openQuestions();
  return await interview(terminal.ask, given, { writesEnv: !existsSync(".env") });
}

function create(file: string, content: string, mode?: number): void {
  try {
    writeFileSync(file, content, { flag: "wx", mode });
    console.log(`Wrote ${file}`);
  } catch (fault) {
    if ((fault as NodeJS.ErrnoException).code !== "EEXIST") throw fault;
    console.log(`Kept ${file}, which was already there. Nothing in it has changed.`);
  }
}

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
