import type { Customer } from "@/e2e/kit/customer";
import type { Build, Setup } from "../support/build";
import { toCsv, toImportRow } from "../support/csv";
import { fieldsOf } from "./json-fields";
import type { Note } from "./note";

/** Runs each subcommand that takes --json on the tour's customer, whose past leaves no list empty. */
export async function noteJsonOutput(
  note: Note,
  build: Build,
  setup: Setup,
  customer: Customer,
): Promise<void> {
  const { username } = customer;
  const row = { ...toImportRow(customer), id: "sample-1", username: "sample.imported", language: "en" };
  const faulty = { ...row, id: "sample-2", username: "sample.faulty", dateOfBirth: "never" };
  const files = { ...setup.files, "sound.csv": toCsv([row]), "faulty.csv": toCsv([row, faulty]) };

  async function run(label: string, ...args: string[]): Promise<string> {
    const { stdout, stderr } = await build.attempt([...args, "--json"], { ...setup, files });
    if (!stdout) throw new Error(`regain ${args.join(" ")} --json printed nothing:\n${stderr}`);
    note("JSON fields", fieldsOf(JSON.parse(stdout)), `regain ${label}`);
    return stdout;
  }

  await Promise.all([
    run("history", "history", username),
    run("import --dry-run", "import", "faulty.csv", "--dry-run"),
  ]);
  await Promise.all([run("pass", "pass", username), run("doctor", "doctor")]);
  await Promise.all([run("import", "import", "sound.csv"), run("import", "import", "faulty.csv")]);
  const [, refusal] = await Promise.all([
    run("unpause", "unpause", username),
    run("history", "history", "nobody"),
  ]);
  note("refusals", [JSON.parse(refusal).reason], "regain history");
  await Promise.all([run("rotate", "rotate"), run("erase", "erase", username, "--yes")]);
  const audit: { event: string }[] = JSON.parse(await run("audit", "audit"));
  note(
    "audit events",
    audit.map(({ event }) => event),
  );
}
