import { availableParallelism } from "node:os";
import { expectOutcome, type Figures, runJobs } from "../load";
import { openPeer, preparePeer, startPeerServer, visitorAt } from "../peer-site";
import type { Bench } from "../site";
import { customersAtOnce } from "./throughput";

/** Better Auth's default hash is slower, so that run needs fewer resets to last as long. */
const runs = {
  "as shipped": { hash: "", warmUp: 100, measured: 300 },
  "with our Argon2id": { hash: "argon2id", warmUp: 600, measured: 1500 },
} as const;

/** Better Auth's reset by emailed code, on one instance and then on one instance per core. */
export async function measurePeer(bench: Bench): Promise<Figures> {
  const figures = await measureBareNext(await preparePeer(bench));
  for (const [name, { hash, warmUp, measured }] of Object.entries(runs)) {
    for (const instances of new Set([1, availableParallelism()])) {
      await using peer = await openPeer(bench, { customers: warmUp + measured, instances, hash });
      await runJobs(warmUp, customersAtOnce, peer.reset);
      const label = `Better Auth ${name}, resets a second, ${instances} instance(s)`;
      figures[label] = await runJobs(measured, customersAtOnce, peer.reset);
      await peer.check();
    }
  }
  return figures;
}

/** A recovery's five pages and four posts, with no database, hash or content: what the framework alone allows. */
async function measureBareNext(env: NodeJS.ProcessEnv): Promise<Figures> {
  await using servers = new AsyncDisposableStack();
  const origins = await Array.fromAsync({ length: availableParallelism() }, () =>
    startPeerServer(servers, env),
  );
  let used = 0;
  async function nineRequests(): Promise<void> {
    const visitor = visitorAt(origins[used++ % origins.length] ?? "");
    let page = await visitor.open("/bare");
    for (let posts = 0; posts < 4; posts++) page = await visitor.submit(page.form);
    expectOutcome(page.status, 200);
  }
  await runJobs(600, customersAtOnce, nineRequests);
  return { "bare Next, rounds of nine requests a second": await runJobs(600, customersAtOnce, nineRequests) };
}
