import type { Build } from "../support/build";
import { findAll, type Note } from "./note";

/** Subcommands and flags, from the help, which is printed from the table that parses them. */
export async function noteCommands(note: Note, build: Build): Promise<void> {
  const kind = "subcommands and flags";
  const overview = await build.run(["--help"]);
  note(kind, findAll(overview, /(--[a-z-]+)/g));
  for (const name of findAll(overview, /^ {2}([a-z][\w-]*) /gm)) {
    const help = await build.run([name, "--help"]);
    note(kind, [name]);
    note(kind, findAll(help, /^ +(--[\w-]+)/gm), name);
  }
}
