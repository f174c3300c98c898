import { z } from "zod";
import { issuePass } from "@/lib/records/passes";
import { demoControl, refuseControl } from "@/lib/web/dev";

export const POST = demoControl(z.strictObject({ username: z.string() }), async (context, { username }) => {
  const customer = await context.directory.findByUsername(username);
  if (!customer) return refuseControl(422, "username: no such customer");
  return Response.json(await issuePass(context, context.db, customer.id));
});
