import { isReady } from "@/lib/operation/readiness";
import { currentContext } from "@/lib/web/context";

export async function GET(): Promise<Response> {
  return (await isReady(await currentContext()))
    ? new Response("ok\n")
    : new Response("not ready\n", { status: 503 });
}
