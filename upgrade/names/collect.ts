import type { Build } from "../support/build";
import { noteCommands } from "./commands";
import { noteKit } from "./kit";
import type { Note } from "./note";
import { noteSettings } from "./settings";
import { noteSite } from "./site";

/** Sorted lists, by kind of name. */
export type Names = Record<string, string[]>;

/** The public names of a build. A release and the current build are read by this same code. */
export async function collectNames(build: Build, emptyDatabaseUrl: string): Promise<Names> {
  const found = new Map<string, Set<string>>();
  const note: Note = (kind, names, prefix) => {
    const known = found.get(kind) ?? new Set();
    for (const name of names) known.add(prefix ? `${prefix} ${name}` : name);
    found.set(kind, known);
  };
  // All must end before a fault is thrown, so that no server is left running.
  const results = await Promise.allSettled([
    noteSite(note, build, emptyDatabaseUrl),
    noteCommands(note, build),
    noteSettings(note, build),
    noteKit(note, build),
  ]);
  for (const result of results) if (result.status === "rejected") throw result.reason;
  return Object.fromEntries(
    [...found.keys()].sort().map((kind) => [kind, [...(found.get(kind) ?? [])].sort()]),
  );
}
