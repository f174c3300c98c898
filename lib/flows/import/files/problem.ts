/** `row` counts as a spreadsheet does. Without one, the problem is the whole file's. */
export type ImportProblem = { row?: number; column?: string; message: string };

/** Reading cannot go on past this point. */
export class Unreadable extends Error {
  readonly problems: ImportProblem[];

  constructor(...problems: ImportProblem[]) {
    super(problems[0]?.message);
    this.problems = problems;
  }
}

/**
 * Why one cell cannot be used. A shifted column can put a password anywhere, so a message
 * quotes a value only once its shape has shown it to be a date or a ruined number.
 */
export type Flaw = { flaw: string };

export function describeProblem({ row, column, message }: ImportProblem): string {
  const place = [row && `Row ${row}`, column].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}
