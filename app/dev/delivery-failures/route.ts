import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { simulatedFailures } from "@/db/schema";
import { channels } from "@/lib/rules/message";
import { demoControl, refuseControl } from "@/lib/web/dev";

const schema = z.strictObject({
  username: z.string(),
  channel: z.enum(channels),
  failing: z.boolean().default(true),
});

/** Makes every message to the customer by that channel fail for good, until `failing` is set to false. */
export const POST = demoControl(schema, async ({ db, directory }, { username, channel, failing }) => {
  const customer = await directory.findByUsername(username);
  if (!customer) return refuseControl(422, "username: no customer has it");

  const theirs = and(eq(simulatedFailures.accountId, customer.id), eq(simulatedFailures.channel, channel));
  await (failing
    ? db.insert(simulatedFailures).values({ accountId: customer.id, channel }).onConflictDoNothing()
    : db.delete(simulatedFailures).where(theirs));
  return Response.json({ failing });
});
