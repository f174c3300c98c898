import { ZxcvbnFactory } from "@zxcvbn-ts/core";
import { adjacencyGraphs, dictionary } from "@zxcvbn-ts/language-common";
import type { Strength } from "./password-checklist";

// Longer text would take a phone too long to score.
const estimator = new ZxcvbnFactory({ graphs: adjacencyGraphs, dictionary, maxLength: 64 });

export function estimateStrength(password: string, personal: string): Strength {
  const { score } = estimator.check(password, [personal]);
  return score === 4 ? "strong" : score === 3 ? "fair" : "weak";
}
