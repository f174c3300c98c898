"use server";

// In a file of its own, because a page accepts every action of each file that it imports. Step 1's guesses
// could otherwise be posted to a later step, whose posts the server lets go first.
import { findDetour } from "@/lib/flows/recovery/guard";
import { abandonRecovery } from "@/lib/flows/recovery/start-over";
import { readState } from "@/lib/flows/recovery/state";
import { problemPath } from "@/lib/rules/page-problems";
import { stepPaths } from "@/lib/rules/steps";
import { handleButton, pathOf } from "@/lib/web/actions";
import { forgetToken, readToken } from "@/lib/web/cookies";

export async function startOver(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    if (!(form instanceof FormData)) return problemPath("outdated");
    const token = await readToken("recovery");
    if (!token) return stepPaths.identity;
    if (!(await abandonRecovery(context, token, form.get("recovery")))) {
      return pathOf(await findDetour(context, await readState(context, token), form.get("recovery")));
    }
    await forgetToken("recovery");
    return stepPaths.identity;
  });
}
