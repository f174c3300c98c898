import { parseArgs } from "node:util";

type Option = {
  help: string;
  /** The name of the option's value, for the help text. Without it, the option is a flag. */
  value?: string;
};

export type Arguments = { operands: string[]; options: Record<string, string | boolean | undefined> };

export type Command = {
  summary: string;
  /** The names of the operands, all required. */
  operands?: string[];
  options?: Record<string, Option>;
  /** Returns the exit status. */
  run(parsed: Arguments): Promise<number>;
};

/** The command line itself is wrong. Exit status 2. */
export class UsageError extends Error {}

export async function runCommand(name: string, command: Command, args: string[]): Promise<number> {
  const usage = describeUsage(name, command);
  const beforeOperands = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (beforeOperands.includes("--help") || beforeOperands.includes("-h")) {
    console.log(`${command.summary}\n\n${usage}`);
    return 0;
  }
  const parsed = parse(command, args, usage);
  const wanted = command.operands ?? [];
  if (parsed.operands.length < wanted.length) {
    throw new UsageError(`${wanted[parsed.operands.length]} is missing.\n\n${usage}`);
  }
  if (parsed.operands.length > wanted.length) {
    throw new UsageError(`"${parsed.operands[wanted.length]}" was not expected.\n\n${usage}`);
  }
  return command.run(parsed);
}

function parse(command: Command, args: string[], usage: string): Arguments {
  const entries = Object.entries(command.options ?? {});
  const options = Object.fromEntries(
    entries.map(([name, { value }]) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  try {
    const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
    return { operands: positionals, options: values };
  } catch (fault) {
    throw new UsageError(`${(fault as Error).message.split(". ")[0]}.\n\n${usage}`);
  }
}

function describeUsage(name: string, { operands = [], options = {} }: Command): string {
  const lines = Object.entries(options).map(
    ([option, { value = "", help }]) => `  ${`--${option} ${value}`.padEnd(24)}${help}`,
  );
  return [["Usage: regain", name, ...operands].join(" "), ...lines].join("\n");
}
