import type { Written } from "./directory";

const longestExplanation = 200;

/** Not the password's fault, so the customer may try the same one again. */
export const notStored: Written = { stored: false, problem: { reason: "password.notStored" } };

/** The store's own policy said no. Its words are shown as one short line, and never if they quote the password. */
export function refusedByPolicy(password: string, words = ""): Written {
  const line = words.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();
  if (line === "" || words.includes(password.trim())) {
    return { stored: false, problem: { reason: "password.refused", field: "password" } };
  }
  const letters = [...line];
  const explanation =
    letters.length > longestExplanation ? `${letters.slice(0, longestExplanation - 1).join("")}…` : line;
  return {
    stored: false,
    problem: { reason: "password.refusedBecause", field: "password", values: { explanation } },
  };
}
