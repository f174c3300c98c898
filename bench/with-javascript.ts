import { newPassword } from "@/e2e/kit/customer";
import { paths } from "@/e2e/kit/paths";
import type { Request } from "@/e2e/support/visitor";
import { expectOutcome } from "./load";
import type { Site } from "./site";

const strength = { method: "POST", body: JSON.stringify({ password: newPassword }) };

/** What each page's scripts ask for, once each. A customer who types slowly or waits for the code causes more. */
const scriptRequests: Record<string, [string, Request?][]> = {
  [paths.questions]: [["/recover/time"]],
  [paths.reset]: [["/recover/delivery"], ["/recover/strength", strength]],
};

export async function recoverWithJavaScript(site: Site, instances?: number): Promise<void> {
  const walk = site.walk(undefined, { instances, hasJavaScript: true });
  await walk.to("done", "fetch", async ({ path }) => {
    for (const request of scriptRequests[path] ?? [])
      expectOutcome((await walk.visitor.send(...request)).status, 200);
  });
}
