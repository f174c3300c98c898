import { setTimeout as pause } from "node:timers/promises";
import { paths } from "@/e2e/kit/paths";
import { encodeForm } from "@/e2e/support/forms";
import { expectOutcome, type Figures } from "../load";
import { customerAt } from "../seed";
import { type Bench, openSite } from "../site";
import { percentile } from "../statistics";

const [warmUp, samples] = [50, 200];

export async function measureDelivery(bench: Bench): Promise<Figures> {
  await using site = await openSite(bench, { customers: warmUp + samples });
  const [posts, arrivals]: [number[], number[]] = [[], []];
  for (let number = 0; number < warmUp + samples; number++) {
    const walk = site.walk(customerAt(number));
    const { form } = await walk.to("send");
    // Lets the instance fall idle.
    await pause(50);
    const start = performance.now();
    const reply = await walk.visitor.send(form.path, encodeForm(form));
    posts.push(performance.now() - start);
    expectOutcome(reply.redirect, paths.reset);
    arrivals.push((await bench.mailbox.waitForCode(customerAt(number).email)).at - start);
  }
  const [post, arrival] = [percentile(posts.slice(warmUp), 95), percentile(arrivals.slice(warmUp), 95)];
  return {
    "the post's own p95 ms": post,
    "p95 ms until the provider has it": arrival,
    ratio: arrival / post,
  };
}
