import type { Step } from "./names";

/** In the order of the steps. */
export const paths: Record<Step, string> = {
  identity: "/recover",
  questions: "/recover/questions",
  send: "/recover/send",
  reset: "/recover/reset",
  done: "/recover/done",
};

export const steps = Object.keys(paths) as Step[];
