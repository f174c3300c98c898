import { count, min } from "drizzle-orm";
import { Counter, collectDefaultMetrics, Gauge, Registry } from "prom-client";
import type { Queryable } from "@/db/client";
import { messages } from "@/db/schema";
import type { Hasher } from "@/lib/base/hashing/hasher";
import type { Metrics } from "@/lib/base/services";
import { steps } from "@/lib/rules/steps";
import { secondsBetween } from "@/lib/rules/time";

export function createMetrics(db: Queryable, now: () => Date): Metrics {
  const registry = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]): Description => ({
    name: `regain_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const passed = new Counter(named("steps_passed_total", "Steps of a recovery that were passed", "step"));
  const refused = new Counter(named("refusals_total", "Attempts that did not pass", "event", "reason"));
  const hashing = new Gauge(named("hashing_queue", "Requests that are hashing or waiting to"));
  const hashingLimit = new Gauge(named("hashing_queue_limit", "The length at which requests are refused"));
  const outbox = new Gauge(named("outbox_messages", "Messages within their retention", "channel", "status"));
  const outboxAge = new Gauge(named("outbox_oldest_seconds", "Age of the oldest queued message"));
  const databaseUp = new Gauge(named("database_up", "1 if the database answered this scrape"));
  for (const step of steps.slice(0, -1)) passed.inc({ step }, 0);

  async function measureOutbox(): Promise<void> {
    const { channel, status, queuedAt } = messages;
    const groups = await db
      .select({ channel, status, total: count(), oldest: min(queuedAt) })
      .from(messages)
      .groupBy(channel, status);
    for (const channel of messages.channel.enumValues) {
      for (const status of messages.status.enumValues) outbox.set({ channel, status }, 0);
    }
    for (const { total, channel, status } of groups) outbox.set({ channel, status }, total);
    const ages = groups.map(({ status, oldest }) =>
      status === "queued" && oldest ? secondsBetween(oldest, now()) : 0,
    );
    outboxAge.set(Math.max(0, ...ages));
  }

  return {
    countAttempt(event, outcome) {
      const step = steps.find((candidate) => event === `recovery.${candidate}`);
      if (outcome !== "ok") refused.inc({ event, reason: outcome });
      else if (step) passed.inc({ step });
    },
    watchHasher(hasher, queueLength) {
      hashingLimit.set(queueLength);
      return { ...hasher, enterQueue: () => enterMeasuredQueue(hasher, hashing) };
    },
    watchProcess: () => collectDefaultMetrics({ register: registry }),
    async render() {
      await measureOutbox().then(
        () => databaseUp.set(1),
        () => databaseUp.set(0),
      );
      return registry.metrics();
    },
  };
}

type Description = { name: string; help: string; labelNames: string[]; registers: Registry[] };

function enterMeasuredQueue(hasher: Hasher, length: Gauge): ReturnType<Hasher["enterQueue"]> {
  const entry = hasher.enterQueue();
  if (!entry) return undefined;
  length.inc();
  return {
    leave() {
      length.dec();
      entry.leave();
    },
  };
}
