import type { WriteResult } from "./directory";

const longestExplanation = 200;

/** The write failed for a reason other than the password, so the customer may try the same one again. */
export const notStored: WriteResult = { stored: false, problem: { reason: "password.notStored" } };

/**
 * The directory's own policy refused the password. Its explanation is shown as one short line, unless it
 * quotes the password.
 */
export function refusedByPolicy(password: string, words = ""): WriteResult {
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
