import { join } from "node:path";
import { diagnose } from "@/lib/operation/doctor/diagnose";
import { projectRoot } from "../runtime/project-root";
import type { Command } from "../terminal/command";
import { formatTable, printableJson, printableLines } from "../terminal/format";

export const command: Command = {
  summary: "Check production's settings, database, directory and providers, and change nothing",
  options: {
    username: { value: "NAME", help: "A customer whose record in an outside directory is read as a sample" },
    json: { help: "Print the findings as JSON" },
  },
  async run({ options }) {
    const findings = await diagnose({
      variables: process.env,
      migrationsFolder: join(projectRoot, "db", "migrations"),
      username: typeof options.username === "string" ? options.username : undefined,
    });
    const ok = findings.every((finding) => finding.ok);
    const table = formatTable(findings.map((row) => [row.ok ? "ok" : "MEND", row.name, row.advice]));
    const verdict = ok ? "All is well." : "Fix the marked lines, then run this again.";
    console.log(options.json ? printableJson({ ok, findings }) : printableLines([...table, "", verdict]));
    return ok ? 0 : 1;
  },
};
