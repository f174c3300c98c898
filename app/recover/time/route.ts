import { glanceAtStanding } from "@/lib/recovery/standing";
import { extendRecovery, timeLeftOf } from "@/lib/recovery/time-left";
import { currentContext } from "@/lib/web/context";
import { readToken } from "@/lib/web/cookies";

/** How long the recovery has left. Asking does not count as activity, but a POST does. */
async function tellTimeLeft(request: Request): Promise<Response> {
  const context = await currentContext();
  try {
    const { recovery } = await glanceAtStanding(context, await readToken("recovery"));
    const latest = recovery && request.method === "POST" ? await extendRecovery(context, recovery) : recovery;
    return Response.json(timeLeftOf(context, latest));
  } catch (fault) {
    context.log.error({ fault }, "request failed");
    return Response.json({}, { status: 503 });
  }
}

export { tellTimeLeft as GET, tellTimeLeft as POST };
