/** Adds names to the list of their kind, each after the prefix. */
export type Note = (kind: string, names: Iterable<string>, prefix?: string) => void;

/** The first group of every match. */
export function findAll(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, name = ""]) => name);
}
