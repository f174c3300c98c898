/** Something that the operator must fix before Regain can run. Shown as a list, without a stack. */
export class SetupError extends Error {
  readonly problems: string[];

  constructor(...problems: string[]) {
    super(problems.join("\n"));
    this.problems = problems;
  }
}
