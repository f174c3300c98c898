import type { Reason } from "./outcome";

/** What can go wrong with a request as a whole. Each has a page of its own. */
export const pageProblems = {
  unavailable: { status: 503, reason: "service.unavailable" },
  busy: { status: 503, reason: "service.busy" },
  outdated: { status: 400, reason: "form.outdated" },
  "too-large": { status: 413, reason: "form.tooLarge" },
  foreign: { status: 403, reason: "form.foreign" },
  link: { status: 403, reason: "link.invalid" },
  missing: { status: 404, reason: undefined },
} satisfies Record<string, { status: number; reason: Reason | undefined }>;

export type PageProblem = keyof typeof pageProblems;

export function problemPath(problem: PageProblem): string {
  return `/problem/${problem}`;
}

export function problemAt(path: string): PageProblem | undefined {
  return (Object.keys(pageProblems) as PageProblem[]).find((problem) => problemPath(problem) === path);
}
