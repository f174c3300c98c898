import { join } from "node:path";
import { diagnose } from "@/lib/operation/doctor/diagnose";
import { findWarnings } from "@/lib/operation/doctor/warnings";
import { projectRoot } from "../runtime/project-root";
import { openQuestions } from "../terminal/ask";
import { type Command, UsageError } from "../terminal/command";
import { formatTable, printableJson, printableLines } from "../terminal/format";

export const command: Command = {
  summary: "Check production's settings, database, directory and providers, and change nothing",
  options: {
    username: { value: "NAME", help: "A customer whose record in an outside directory is read as a sample" },
    password: {
      help: "Ask for that customer's password, and prove that a reset would work. Use a test account",
    },
    json: { help: "Print the findings as JSON" },
  },
  async run({ options }) {
    const username = typeof options.username === "string" ? options.username : undefined;
    if (options.password && username === undefined) throw new UsageError("--password needs --username.");
    const password = options.password ? await askPassword() : undefined;
    const [findings, warnings] = await Promise.all([
      diagnose({
        variables: process.env,
        migrationsFolder: join(projectRoot, "db", "migrations"),
        username,
        password,
      }),
      findWarnings(process.env, username),
    ]);
    const ok = findings.every((finding) => finding.ok);
    const table = formatTable([
      ...findings.map((row) => [row.ok ? "ok" : "MEND", row.name, row.advice]),
      ...warnings.map((row) => ["warn", row.name, row.advice]),
    ]);
    const lines = [...table, "", verdictOf(ok, warnings.length)];
    console.log(options.json ? printableJson({ ok, findings, warnings }) : printableLines(lines));
    return ok ? 0 : 1;
  },
};

async function askPassword(): Promise<string> {
  using terminal = openQuestions();
  const password = await terminal.ask("The test account's password: ", { isSecret: true });
  if (!password) throw new UsageError("No password was given. Type it, or pipe it to standard input.");
  return password;
}

function verdictOf(ok: boolean, warnings: number): string {
  if (!ok) return "Fix the marked lines, then run this again.";
  if (warnings === 0) return "All is well.";
  return `Regain can run, but read the ${warnings === 1 ? "warning" : `${warnings} warnings`} above.`;
}
