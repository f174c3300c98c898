"use server";

import { confirmPauseLink } from "@/lib/flows/recovery/pause-link";
import { stepPaths } from "@/lib/rules/steps";
import { handleButton, textOf } from "@/lib/web/actions";
import { sealToken } from "@/lib/web/cookies";

export async function confirmLink(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    const outcome = await confirmPauseLink(context, textOf(form, "token"), textOf(form, "page"));
    if (!outcome.ok) return "/unpause";
    await sealToken("device", outcome.device);
    return stepPaths.identity;
  });
}
