import { eq } from "drizzle-orm";
import { passRequests } from "@/db/schema";
import type { Services } from "@/lib/flows/context";
import { grantDuePasses } from "@/lib/flows/recovery/pass-grant";
import type { PassRequest } from "@/lib/records/pass-requests";
import { secondsBetween } from "@/lib/rules/time";

/** Moves the end of a wait to `inSeconds` from now. False if the request is not waiting. */
export async function shortenPassWait(
  services: Services,
  request: PassRequest | undefined,
  inSeconds = 0,
): Promise<boolean> {
  if (request?.stage !== "waiting") return false;
  // The wait starts when the warning goes out, which may not have happened yet.
  const waited = request.dueAt ? request.waitSeconds - secondsBetween(services.now(), request.dueAt) : 0;
  await services.db
    .update(passRequests)
    .set({ waitSeconds: waited + inSeconds })
    .where(eq(passRequests.id, request.id));
  await grantDuePasses(services);
  return true;
}
