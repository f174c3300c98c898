/** `row` starts at 1, as in a spreadsheet. Without a row, the problem is about the whole file. */
export type ImportProblem = { row?: number; column?: string; message: string };

/** Reading cannot go on past this point. */
export class UnreadableFileError extends Error {
  readonly problems: ImportProblem[];

  constructor(...problems: ImportProblem[]) {
    super(problems[0]?.message);
    this.problems = problems;
  }
}

/**
 * Why one cell cannot be used. A shifted column can put a password in any cell, so a message quotes a value
 * only if it looks like a date or a rounded number. The choice of a code page is the one exception.
 */
export type CellError = { error: string };

export function describeProblem({ row, column, message }: ImportProblem): string {
  const place = [row && `Row ${row}`, column].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}
