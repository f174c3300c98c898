"use server";

import { cancelPassByLink } from "@/lib/flows/recovery/pass-cancel";
import { handleButton, textOf } from "@/lib/web/actions";

export async function cancelPass(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    const outcome = await cancelPassByLink(context, textOf(form, "token"));
    return outcome.ok ? "/cancel-pass/done" : "/cancel-pass";
  });
}
