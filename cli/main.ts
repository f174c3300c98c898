import { SetupError } from "@/lib/base/config/setup-error";
import { nameCause } from "@/lib/operation/doctor/name-cause";
import { version } from "@/package.json";
import { loadEnvFile } from "./runtime/env-file";
import { isCheckout } from "./runtime/project-root";
import { type Arguments, type Command, runCommand, UsageError } from "./terminal/command";
import { printableLines } from "./terminal/format";

/** Loaded on demand, so that no subcommand waits for another's dependencies. */
const commands: Record<string, () => Promise<{ command: Command }>> = {
  init: () => import("./commands/init"),
  demo: () => import("./commands/demo"),
  dev: () => import("./commands/dev"),
  rotate: () => import("./commands/rotate"),
  start: () => import("./commands/start"),
  doctor: () => import("./commands/doctor"),
  status: () => import("./commands/status"),
  languages: () => import("./commands/languages"),
  directory: () => import("./commands/directory"),
  import: () => import("./commands/import"),
  history: () => import("./commands/history"),
  unpause: () => import("./commands/unpause"),
  pass: () => import("./commands/pass"),
  "cancel-pass": () => import("./commands/cancel-pass"),
  "end-recovery": () => import("./commands/end-recovery"),
  erase: () => import("./commands/erase"),
  audit: () => import("./commands/audit"),
  wording: () => import("./commands/wording"),
};

async function main([name = "--help", ...args]: string[]): Promise<number> {
  if (["--help", "-h", "help"].includes(name)) {
    console.log(await overview());
    return 0;
  }
  if (name === "--version") {
    console.log(version);
    return 0;
  }
  const load = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!load) throw new UsageError(`There is no subcommand "${name}". Run "regain --help" for the list.`);
  const { command } = await load();
  return runCommand(name, { ...command, run: (parsed) => run(name, command, parsed) }, args);
}

function run(name: string, command: Command, parsed: Arguments): Promise<number> {
  if (name === "dev" && !isCheckout) {
    throw new UsageError(
      '"dev" reloads Regain\'s sources, so it works only in a checkout. Run "regain demo".',
    );
  }
  loadEnvFile(name);
  return command.run(parsed);
}

async function overview(): Promise<string> {
  const lines = Object.entries(commands).map(
    async ([name, load]) => `  ${name.padEnd(14)}${(await load()).command.summary}`,
  );
  return [
    "Usage: regain <subcommand> [--help]",
    "       regain --version",
    "",
    ...(await Promise.all(lines)),
  ].join("\n");
}

function report(fault: unknown): number {
  const lines =
    fault instanceof SetupError
      ? ["Regain cannot run:", ...fault.problems.map((problem) => `  - ${problem}`)]
      : nameCause(fault).split("\n");
  console.error(printableLines(lines));
  return fault instanceof UsageError ? 2 : 1;
}

// console.log ignores a full disk or a closed pipe. The error is kept, so that lost output is not reported as success.
let outputError: Error | undefined;
process.stdout.on("error", (fault) => {
  outputError = fault;
});

const exitCode = await main(process.argv.slice(2)).catch(report);
// Next leaves handles open, so the process is ended here, once a pipe has taken all the output.
await new Promise((resolve) => process.stdout.write("", resolve));
process.exit(exitCode || (outputError ? report(outputError) : 0));
