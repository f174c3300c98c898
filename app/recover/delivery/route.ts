import { findTrouble } from "@/lib/delivery/trouble";
import { readState } from "@/lib/flows/recovery/state";
import { currentContext } from "@/lib/web/context";
import { readToken } from "@/lib/web/cookies";

/** Step 4 polls this for the code's delivery status. Polling does not count as activity. */
export async function GET(): Promise<Response> {
  const context = await currentContext();
  try {
    const { stage, recovery } = await readState(context, await readToken("recovery"));
    const trouble = stage === "reset" && recovery ? findTrouble(context, recovery) : undefined;
    return Response.json({ trouble });
  } catch (fault) {
    context.log.error({ fault }, "request failed");
    return Response.json({}, { status: 503 });
  }
}
