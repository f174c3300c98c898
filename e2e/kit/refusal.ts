import { setTimeout as pause } from "node:timers/promises";
import type { Page, Request } from "@playwright/test";

type Refusal = { reason: string; path: string; text: string };
type Blocks = (refusal: Refusal) => boolean | Promise<boolean>;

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

/** Runs `wait`, and gives it up if the page comes to rest on a refusal that `blocks` it. */
export async function unlessRefused<Result>(
  page: Page,
  wanted: string,
  blocks: Blocks,
  wait: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  let refusal: Refusal | undefined;
  waitForRefusal(page, blocks, stop.signal).then(
    (found) => {
      refusal = found;
      stop.abort();
    },
    // The wait ended first.
    () => {},
  );
  try {
    return await wait(stop.signal);
  } catch (fault) {
    if (!refusal) throw fault;
    const quote = refusal.text.trim().replace(/\s*\n\s*/g, "\n  > ");
    throw new Error(
      `Expected ${wanted}, but ${refusal.path} refused with "${refusal.reason}":\n  > ${quote}`,
    );
  } finally {
    stop.abort();
  }
}

async function waitForRefusal(page: Page, blocks: Blocks, signal: AbortSignal): Promise<Refusal> {
  const activity = watchRequests(page);
  const isAtRest = (): boolean => activity.pending.size === 0 && !activity.isExpected;
  let looks = 0;
  while (true) {
    await pause(lookEveryMs, undefined, { signal });
    const refusal = isAtRest() ? await readRefusal(page) : undefined;
    looks = refusal && (await blocks(refusal)) && isAtRest() ? looks + 1 : 0;
    if (refusal && looks === looksToBeSure) return refusal;
  }
}

/** A page that is navigating cannot be read, and counts as showing none. */
function readRefusal(page: Page): Promise<Refusal | undefined> {
  return page
    .evaluate(() => {
      const summary = document.querySelector<HTMLElement>("main [data-error]");
      if (!summary) return undefined;
      // biome-ignore lint/performance/useDomNodeTextContent: the quote needs the line breaks
      return { reason: summary.dataset.error ?? "", path: location.pathname, text: summary.innerText };
    })
    .catch(() => undefined);
}
