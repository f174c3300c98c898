import { once } from "node:events";
import { findFreePort } from "@/e2e/support/instance";
import { type Figures, runJobs } from "../load";
import { type Bench, openSite } from "../site";
import { recoverWithJavaScript } from "../with-javascript";
import { customersAtOnce } from "./throughput";

const run = 1000;
const runs = 10;

export async function measureMemory(bench: Bench): Promise<Figures> {
  const inspector = `127.0.0.1:${await findFreePort()}`;
  await using site = await openSite(bench, {
    customers: run * runs,
    env: { NODE_OPTIONS: `--inspect=${inspector}` },
  });
  const figures: Figures = {};
  const heaps: number[] = [];
  for (let done = 1; done <= runs; done++) {
    let started = 0;
    await runJobs(run, customersAtOnce, () =>
      started++ % 2 === 0 ? recoverWithJavaScript(site) : site.walk().to("done"),
    );
    const { heap, peak } = await inspectMemory(inspector);
    heaps.push(heap);
    figures[`highest resident MB, recoveries up to ${done * run}`] = peak / 1e6;
    figures[`  live heap MB after ${done * run}`] = heap / 1e6;
  }
  return { ...figures, "live heap, highest against lowest": Math.max(...heaps) / Math.min(...heaps) };
}

/** Forces a collection through Node's inspector, so that the product needs no switch for it. */
async function inspectMemory(inspector: string): Promise<{ heap: number; peak: number }> {
  const [{ webSocketDebuggerUrl }] = await (await fetch(`http://${inspector}/json`)).json();
  const socket = new WebSocket(webSocketDebuggerUrl);
  await once(socket, "open");
  async function call(
    method: string,
    params?: object,
  ): Promise<{ usedSize: number; result: { value: number } }> {
    socket.send(JSON.stringify({ id: 1, method, params }));
    const [{ data }] = await once(socket, "message");
    return JSON.parse(data).result;
  }
  const { result } = await call("Runtime.evaluate", { expression: "process.resourceUsage().maxRSS * 1024" });
  await call("HeapProfiler.collectGarbage");
  const { usedSize } = await call("Runtime.getHeapUsage");
  socket.close();
  return { heap: usedSize, peak: result.value };
}
