import { readState } from "@/lib/flows/recovery/state";
import { extendRecovery } from "@/lib/records/recoveries";
import { timeLeftOf } from "@/lib/rules/lifetime";
import { currentContext } from "@/lib/web/context";
import { readToken } from "@/lib/web/cookies";

/** How long the recovery has left. A POST counts as activity and extends it; a GET does not. */
async function tellTimeLeft(request: Request): Promise<Response> {
  const context = await currentContext();
  try {
    const { recovery } = await readState(context, await readToken("recovery"));
    const latest = recovery && request.method === "POST" ? await extendRecovery(context, recovery) : recovery;
    return Response.json(timeLeftOf(latest, context.now()));
  } catch (fault) {
    context.log.error({ fault }, "request failed");
    return Response.json({}, { status: 503 });
  }
}

export { tellTimeLeft as GET, tellTimeLeft as POST };
