import type { IncomingMessage } from "node:http";
import type { Services } from "@/lib/flows/context";
import { readVerifiedState } from "@/lib/flows/recovery/state";
import { stepPaths } from "@/lib/rules/steps";
import { findCookie, openCookie } from "./read-cookie";

/** Whether this request is for a page that the visitor may see, and that says the same to them as to others. */
export async function isSameForAll(services: Services, request: IncomingMessage): Promise<boolean> {
  // A script asks for a page in another form.
  if ("rsc" in request.headers) return false;
  if (request.url === stepPaths.identity) {
    return findCookie(request, "recovery") === undefined && findCookie(request, "device") === undefined;
  }
  if (request.url !== stepPaths.done) return false;
  const { stage, recovery } = await readVerifiedState(
    services,
    (await openCookie(request, "recovery"))?.token,
  );
  // After any other way past step 2, the page offers to set questions.
  return stage === "done" && recovery?.passedBy === "answers";
}
