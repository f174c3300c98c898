/** How long the pass lasts that is sent after a wait. */
export const passMinutes = 24 * 60;

/** What step 2 tells a customer about getting a pass by waiting. */
export type PassWait =
  /** "asked" is shown with decoys on, where the time that is left would tell a real request from a decoy. */
  | { state: "offered" | "asked" | "waiting"; hours: number }
  | { state: "sent" | "undelivered" }
  /** Too many requests have been made. */
  | { state: "paused"; seconds: number };
