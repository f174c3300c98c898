import { setTimeout } from "node:timers/promises";
import { installation } from "@/db/schema";
import type { Services } from "@/lib/flows/context";

const timeoutMilliseconds = 2000;

export async function isReady({ db, shutdown }: Services): Promise<boolean> {
  if (shutdown.signal.aborted) return false;
  const answered = db
    .select()
    .from(installation)
    .then(
      () => true,
      () => false,
    );
  return Promise.race([answered, setTimeout(timeoutMilliseconds, false, { ref: false })]);
}
