"use server";

import { signOut } from "@/lib/flows/account/sign-in";
import { handleButton } from "@/lib/web/actions";
import { forgetToken, readToken } from "@/lib/web/cookies";

export async function submitSignOut(): Promise<void> {
  await handleButton(async (context) => {
    const token = await readToken("session");
    if (token) await signOut(context, token);
    await forgetToken("session");
    return "/sign-in";
  });
}
