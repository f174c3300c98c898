import { findProgram } from "./find-program";

// The headless shell opens a page in about half the time.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

/** These keep Chromium from calling its maker's servers during a test. */
export const chromiumArgs: string[] = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
];

/** The browser in CHROMIUM_PATH, else the one on PATH. `undefined` leaves it to Playwright's own. */
export function findChromium(): string | undefined {
  return findProgram("CHROMIUM_PATH", NAMES);
}
