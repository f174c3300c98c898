import { z } from "zod";
import { looseUsername } from "@/lib/base/username";
import { exhaustTries } from "@/lib/records/limits/limits";
import { demoControl } from "@/lib/web/dev";

/** Pauses step 1 for a username, from every address, as a stranger's guesses would. */
export const POST = demoControl(z.strictObject({ username: z.string() }), async (context, { username }) => {
  await exhaustTries(context, { name: "mismatchesPerUsername", subject: looseUsername(username) });
  return Response.json({ paused: true });
});
