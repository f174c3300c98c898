import { type Browser, chromium, devices, type Page } from "@playwright/test";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { hydrated } from "@/e2e/flows/hydrated";
import { identityOf, newPassword } from "@/e2e/kit/customer";
import { paths } from "@/e2e/kit/paths";
import { startRelay } from "@/e2e/support/relay";
import type { Figures } from "../load";
import { customerAt } from "../seed";
import { type Bench, openSite } from "../site";
import { percentile } from "../statistics";

/** "Slow 4G" in Chromium's developer tools. The latency is added to each request. */
const slowNetwork = {
  offline: false,
  latency: 562.5,
  downloadThroughput: 1_440_000 / 8,
  uploadThroughput: 675_000 / 8,
};
const processorSlowdown = 4;
const timedJourneys = 5;

export async function measurePhone(bench: Bench): Promise<Figures> {
  await using site = await openSite(bench, { customers: 2 + timedJourneys });
  await using browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
  const [url = ""] = site.urls;
  let customersUsed = 0;
  const recover = (page: Page, origin: string): Promise<Figures> =>
    takeJourney(bench, page, origin, customersUsed++);
  const figures: Figures = {};

  // A browser offers Brotli only over HTTPS and on loopback.
  for (const [name, accepted] of Object.entries({ Brotli: "gzip, br", gzip: "gzip" })) {
    await using relay = await startRelay(url);
    await using page = await openPhone(browser, { "accept-encoding": accepted });
    await recover(page, relay.url);
    figures[`KB fetched in a journey, with ${name}`] = relay.bytes.fromServer / 1000;
    figures[`  KB sent (${name})`] = relay.bytes.toServer / 1000;
  }

  const journeys: Figures[] = [];
  while (journeys.length < timedJourneys) {
    await using page = await openPhone(browser);
    await throttle(page);
    journeys.push(await recover(page, url));
  }
  for (const wait of Object.keys(journeys[0] ?? {})) {
    const samples = journeys.map((journey) => journey[wait] ?? NaN);
    figures[`median ms on a slow phone, ${wait}`] = percentile(samples, 50);
  }
  return figures;
}

/** Each page has a context of its own, and so an empty cache. */
function openPhone(browser: Browser, extraHTTPHeaders: Record<string, string> = {}): Promise<Page> {
  return browser.newPage({ ...devices["Pixel 7"], locale: "en-US", extraHTTPHeaders });
}

async function throttle(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", slowNetwork);
  await session.send("Emulation.setCPUThrottlingRate", { rate: processorSlowdown });
}

/** Returns how long the customer waited for each thing. */
async function takeJourney({ mailbox }: Bench, page: Page, origin: string, number: number): Promise<Figures> {
  const customer = customerAt(number);
  const waits: Figures = {};

  await page.goto(new URL(paths.identity, origin).href, { waitUntil: "commit" });
  await hydrated(page);
  const scriptsReady = await page.evaluate(() => performance.now());
  waits["first paint"] = await readFirstPaint(page);
  waits["scripts ready"] = scriptsReady;

  await fill(page, identityOf(customer));
  waits["step 1 to 2"] = await submit(page, '[name="answers.0"]');
  await fill(page, Object.fromEntries(customer.questions.map(({ answer }, at) => [`answers.${at}`, answer])));
  waits["step 2 to 3"] = await submit(page, '[name="channel"]');
  waits["step 3 to 4"] = await submit(page, '[name="code"]');
  const { code } = await mailbox.waitForCode(customer.email);
  await fill(page, { code, password: newPassword, confirmPassword: newPassword });
  await page.locator("[data-strength]").waitFor();
  waits["step 4 to done"] = await submit(page, ".success");
  await page.waitForLoadState("networkidle");
  return waits;
}

async function readFirstPaint(page: Page): Promise<number> {
  const paint = await page.waitForFunction(
    () => performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
  );
  return (await paint.jsonValue()) ?? NaN;
}

/** Skips the values that the form does not ask for. */
async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const input of await page.locator("input[name]:visible").all()) {
    await input.fill(values[(await input.getAttribute("name")) ?? ""] ?? "");
  }
}

/** The milliseconds from the press until the frame that shows `next`, timed in the page itself. */
function submit(page: Page, next: string): Promise<number> {
  return page.locator(".submit button").evaluate(async (button: HTMLElement, selector) => {
    const start = performance.now();
    button.click();
    while (!document.querySelector(selector)) {
      if (document.querySelector("[data-error]")) throw new Error(`${location.pathname} refused the form`);
      await new Promise(requestAnimationFrame);
    }
    return performance.now() - start;
  }, next);
}
