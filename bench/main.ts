import { mkdtempDisposable } from "node:fs/promises";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "@/db/embedded";
import { locateCluster } from "@/db/embedded/cluster";
import type { Figures } from "./load";
import { openMailbox } from "./mailbox";
import { measureCeiling } from "./parts/ceiling";
import { measureDelivery } from "./parts/delivery";
import { measureFlood } from "./parts/flood";
import { measureImport } from "./parts/import";
import { measureMemory } from "./parts/memory";
import { measureOverview } from "./parts/overview";
import { measurePeer } from "./parts/peer";
import { measurePhone } from "./parts/phone";
import { measureScale } from "./parts/scale";
import { measureStatements } from "./parts/statements";
import { measureThroughput } from "./parts/throughput";
import { measureTiming } from "./parts/timing";
import type { Bench } from "./site";

const parts = new Map<string, (bench: Bench) => Promise<Figures>>([
  ["ceiling", measureCeiling],
  ["throughput", measureThroughput],
  ["statements", measureStatements],
  ["peer", measurePeer],
  ["phone", measurePhone],
  ["delivery", measureDelivery],
  ["flood", measureFlood],
  ["timing", measureTiming],
  ["memory", measureMemory],
  ["scale", measureScale],
  ["overview", measureOverview],
  ["import", measureImport],
]);

/** Runs the named parts, or all of them. */
export async function runBenchmark(names: string[]): Promise<void> {
  const unknown = names.find((name) => !parts.has(name));
  if (unknown)
    throw new Error(`There is no part "${unknown}". The parts are: ${[...parts.keys()].join(", ")}`);

  await using owned = new AsyncDisposableStack();
  const folder = owned.use(await mkdtempDisposable(join(tmpdir(), "regain-bench-"))).path;
  const database = owned.adopt(await startEmbeddedPostgres(folder), (server) => server.stop());

  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`);
  for (const [name, measure] of parts) {
    if (names.length > 0 && !names.includes(name)) continue;
    console.log(`\n${name}`);
    await using mailbox = await openMailbox();
    const bench = { postgresUrl: database.url, postgresLog: locateCluster(folder).logFile, mailbox };
    for (const [label, value] of Object.entries(await measure(bench))) {
      console.log(`  ${label.padEnd(66)}${value.toFixed(value < 10 ? 2 : 1).padStart(8)}`);
    }
  }
}
