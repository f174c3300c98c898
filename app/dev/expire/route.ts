import { and, eq, inArray, ne } from "drizzle-orm";
import { z } from "zod";
import { codes, recoveries } from "@/db/schema";
import { addSeconds } from "@/lib/time";
import { demoControl, refuseControl } from "@/lib/web/dev";

const schema = z.strictObject({ username: z.string(), what: z.enum(["recovery", "code", "resendWait"]) });

/** Moves a deadline of the customer's unfinished recoveries to now, so that no test has to wait for it. */
export const POST = demoControl(schema, async ({ db, directory, config, now }, { username, what }) => {
  const customer = await directory.findByUsername(username);
  if (!customer) return refuseControl(422, "username: no customer has it");

  const theirs = and(eq(recoveries.accountId, customer.id), ne(recoveries.step, "done"));
  const updates = {
    recovery: db.update(recoveries).set({ expiresAt: now() }).where(theirs),
    code: db
      .update(codes)
      .set({ expiresAt: now() })
      .where(inArray(codes.recoveryId, db.select({ id: recoveries.id }).from(recoveries).where(theirs))),
    resendWait: db
      .update(recoveries)
      .set({ lastCodeAt: addSeconds(now(), -config.limits.resendAfterSeconds) })
      .where(theirs),
  };
  const { count } = await updates[what];
  return count > 0
    ? Response.json({ expired: count })
    : refuseControl(422, `what: the customer has no ${what}`);
});
