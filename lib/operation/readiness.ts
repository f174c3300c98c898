import { setTimeout } from "node:timers/promises";
import { installation } from "@/db/schema";
import type { Services } from "@/lib/context";

const patienceMilliseconds = 2000;

export function isReady({ db }: Services): Promise<boolean> {
  const answered = db
    .select()
    .from(installation)
    .then(
      () => true,
      () => false,
    );
  return Promise.race([answered, setTimeout(patienceMilliseconds, false, { ref: false })]);
}
