/** The order of the steps. The proxy, the pages and the actions all decide from this file. */
export const steps = ["identity", "questions", "send", "reset", "done"] as const;
export type Step = (typeof steps)[number];

export const stepPaths: Record<Step, string> = {
  identity: "/recover",
  questions: "/recover/questions",
  send: "/recover/send",
  reset: "/recover/reset",
  done: "/recover/done",
};

/** How far a visitor has come. "outOfTries" is step 4 with no tries left at the code. */
export type Stage = Step | "outOfTries";

/** The steps that are open at each stage. The first is the one that is due. */
const openSteps: Record<Stage, readonly [Step, ...Step[]]> = {
  identity: ["identity"],
  questions: ["questions"],
  send: ["send"],
  reset: ["reset", "send"],
  outOfTries: ["reset", "send", "identity"],
  done: ["done", "identity"],
};

export function isOpen(stage: Stage, step: Step): boolean {
  return openSteps[stage].includes(step);
}

export function dueStep(stage: Stage): Step {
  return openSteps[stage][0];
}

export function isAhead(stage: Stage, step: Step): boolean {
  return steps.indexOf(step) > steps.indexOf(dueStep(stage));
}

export function stepAt(path: string): Step | undefined {
  return steps.find((step) => stepPaths[step] === path);
}
