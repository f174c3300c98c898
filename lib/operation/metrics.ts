import { once } from "node:events";
import { Counter, collectDefaultMetrics, Gauge, Registry } from "prom-client";
import type { Database } from "@/db/client";
import { messages } from "@/db/schema";
import type { Hasher } from "@/lib/base/hashing/hasher";
import type { Metrics } from "@/lib/base/services";
import { readOverview } from "@/lib/records/overview/read";
import { readOutbox } from "@/lib/records/overview/read-outbox";
import { steps } from "@/lib/rules/steps";
import { secondsBetween } from "@/lib/rules/time";
import { createOverviewGauges } from "./overview/gauges";

const scrapeMilliseconds = 3000;

export function createMetrics(reportDb: Database, now: () => Date): Metrics {
  const registry = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]): Description => ({
    name: `regain_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const passed = new Counter(named("steps_passed_total", "Steps of a recovery that were passed", "step"));
  const refused = new Counter(named("refusals_total", "Attempts that did not pass", "event", "reason"));
  const busy = new Counter(named("busy_total", "Requests that found no room or no turn in the lane"));
  const hashing = new Gauge(named("hashing_queue", "Requests that are hashing or waiting to"));
  const hashingLimit = new Gauge(named("hashing_queue_limit", "The length at which requests are refused"));
  const outbox = new Gauge(named("outbox_messages", "Messages within their retention", "channel", "status"));
  const outboxAge = new Gauge(named("outbox_oldest_seconds", "Age of the oldest queued message"));
  const databaseUp = new Gauge(named("database_up", "1 if the database answered this scrape"));
  for (const step of steps.slice(0, -1)) passed.inc({ step }, 0);

  const setOverview = createOverviewGauges(registry);

  async function measureOutbox(signal: AbortSignal): Promise<void> {
    const { counts, oldestQueuedAt } = await readOutbox({ sql: reportDb.$client, signal }, now());
    for (const channel of messages.channel.enumValues) {
      for (const status of messages.status.enumValues) {
        outbox.set({ channel, status }, counts[`${channel}|${status}`] ?? 0);
      }
    }
    outboxAge.set(oldestQueuedAt ? Math.max(0, secondsBetween(oldestQueuedAt, now())) : 0);
  }

  return {
    countAttempt(event, outcome) {
      const step = steps.find((candidate) => event === `recovery.${candidate}`);
      if (outcome !== "ok") refused.inc({ event, reason: outcome });
      else if (step) passed.inc({ step });
    },
    countBusy: () => busy.inc(),
    watchHasher(hasher, queueLength) {
      hashingLimit.set(queueLength);
      return { ...hasher, enterQueue: (share) => measure(hasher.enterQueue(share), hashing) };
    },
    watchProcess: () => collectDefaultMetrics({ register: registry }),
    async render() {
      // The signal frees the connection. The reply cannot wait for that, as a server that hangs ignores a cancel.
      const deadline = AbortSignal.timeout(scrapeMilliseconds);
      const timeUp = once(deadline, "abort").then(() => false);
      const succeeds = (work: Promise<void>): Promise<boolean> =>
        Promise.race([work.then(() => true), timeUp]).catch(() => false);
      const isUp = await succeeds(measureOutbox(deadline));
      databaseUp.set(Number(isUp));
      if (isUp) await succeeds(readOverview({ reportDb, now }, "day", deadline).then(setOverview));
      return registry.metrics();
    },
  };
}

type Description = { name: string; help: string; labelNames: string[]; registers: Registry[] };

type Entry = ReturnType<Hasher["enterQueue"]>;

function measure(entry: Entry, length: Gauge): Entry {
  if (!entry) return undefined;
  length.inc();
  return {
    leave() {
      length.dec();
      entry.leave();
    },
  };
}
