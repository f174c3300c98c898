import { and, eq, inArray, ne } from "drizzle-orm";
import { z } from "zod";
import { codes, recoveries } from "@/db/schema";
import { findPassRequest } from "@/lib/records/pass-requests";
import { addSeconds } from "@/lib/rules/time";
import { demoControl, refuseControl } from "@/lib/web/dev";
import { shortenPassWait } from "../shorten-pass-wait";

const schema = z.strictObject({
  username: z.string(),
  what: z.enum(["recovery", "code", "resendWait", "passWait"]),
  inSeconds: z.int().min(0).max(900).default(0),
});

/** Moves a deadline of the customer's to now or soon, so that no test has to wait. */
export const POST = demoControl(schema, async (context, input) => {
  const { db, directory, config, now } = context;
  const { username, what, inSeconds } = input;
  const customer = await directory.findByUsername(username);
  if (!customer) return refuseControl(422, "username: no customer has it");

  const deadline = addSeconds(now(), inSeconds);
  const theirs = and(eq(recoveries.accountId, customer.id), ne(recoveries.step, "done"));
  const updates = {
    recovery: db.update(recoveries).set({ expiresAt: deadline }).where(theirs),
    code: db
      .update(codes)
      .set({ expiresAt: deadline })
      .where(inArray(codes.recoveryId, db.select({ id: recoveries.id }).from(recoveries).where(theirs))),
    resendWait: db
      .update(recoveries)
      .set({ lastCodeAt: addSeconds(deadline, -config.limits.resendAfterSeconds) })
      .where(theirs),
  };
  const count =
    what === "passWait"
      ? Number(await shortenPassWait(context, await findPassRequest(context, db, customer), inSeconds))
      : (await updates[what]).count;
  return count > 0
    ? Response.json({ expired: count })
    : refuseControl(422, `what: the customer has no ${what}`);
});
