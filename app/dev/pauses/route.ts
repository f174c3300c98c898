import { z } from "zod";
import { exhaustTries } from "@/lib/records/limits/limits";
import { normaliseUsername } from "@/lib/rules/identity/text";
import { demoControl } from "@/lib/web/dev";

/** Pauses step 1 for a username, from every address, as a stranger's guesses would. */
export const POST = demoControl(z.strictObject({ username: z.string() }), async (context, { username }) => {
  await exhaustTries(context, { name: "mismatchesPerUsername", subject: normaliseUsername(username) });
  return Response.json({ paused: true });
});
