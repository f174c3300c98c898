"use server";

import { cancelPassByLink } from "@/lib/flows/recovery/pass-cancel";
import { handleButton, hiddenValue } from "@/lib/web/actions";

export async function cancelPass(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    const outcome = await cancelPassByLink(context, hiddenValue(form, "token"));
    return outcome.ok ? "/cancel-pass/done" : "/cancel-pass";
  });
}
