import { setTimeout as pause } from "node:timers/promises";
import type { Page, Request } from "@playwright/test";

/** `text` is that of the refusal if there is a `reason`, and otherwise that of the whole page. */
export type Shown = { path: string; reason?: string; text: string };
export type Blocks = (shown: Shown) => boolean | Promise<boolean>;

/** `isExpected`: the flow has asserted the refusal that is shown, and has sent nothing since. */
type Activity = { pending: Set<Request>; isExpected: boolean };

const activities = new WeakMap<Page, Activity>();
const lookEveryMs = 400;
/** The refusal of an earlier try stays on screen for a moment after the next one is submitted. */
const looksToBeSure = 3;

/** Starts following the requests that may replace what the page shows. */
export function watchRequests(page: Page): Activity {
  const known = activities.get(page);
  if (known) return known;
  const activity: Activity = { pending: new Set(), isExpected: false };
  page.on("request", (request) => {
    const isStep = request.isNavigationRequest() || request.method() === "POST";
    if (isStep) activity.isExpected = false;
    if (isStep || request.resourceType() === "script") activity.pending.add(request);
  });
  page.on("requestfinished", (request) => activity.pending.delete(request));
  page.on("requestfailed", (request) => activity.pending.delete(request));
  activities.set(page, activity);
  return activity;
}

/** Runs `wait`, and gives it up if the page comes to rest on something that `blocks` it. */
export async function unlessBlocked<Result>(
  page: Page,
  wanted: string,
  blocks: Blocks,
  wait: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  let shown: Shown | undefined;
  waitForBlock(page, blocks, stop.signal).then(
    (found) => {
      shown = found;
      stop.abort();
    },
    // The wait ended first.
    () => {},
  );
  try {
    return await wait(stop.signal);
  } catch (fault) {
    if (!shown) throw fault;
    const did = shown.reason ? `refused with "${shown.reason}"` : "shows";
    const quote = shown.text.trim().replace(/\s*\n\s*/g, "\n  > ");
    throw new Error(`Expected ${wanted}, but ${shown.path} ${did}:\n  > ${quote}`);
  } finally {
    stop.abort();
  }
}

async function waitForBlock(page: Page, blocks: Blocks, signal: AbortSignal): Promise<Shown> {
  const activity = watchRequests(page);
  const isAtRest = (): boolean => activity.pending.size === 0 && !activity.isExpected;
  let looks = 0;
  while (true) {
    await pause(lookEveryMs, undefined, { signal });
    const shown = isAtRest() ? await readShown(page) : undefined;
    looks = shown && (await blocks(shown)) && isAtRest() ? looks + 1 : 0;
    if (shown && looks === looksToBeSure) return shown;
  }
}

/** A page that is navigating cannot be read. */
function readShown(page: Page): Promise<Shown | undefined> {
  return page
    .evaluate(() => {
      const summary = document.querySelector<HTMLElement>("main [data-error]");
      // biome-ignore lint/performance/useDomNodeTextContent: the quote needs the line breaks
      const text = (summary ?? document.querySelector("main") ?? document.body).innerText;
      return { path: location.pathname, reason: summary?.dataset.error, text };
    })
    .catch(() => undefined);
}
