"use server";

import { acceptEnrolOffer } from "@/lib/flows/recovery/enrol-offer";
import { problemPath } from "@/lib/rules/page-problems";
import { handleButton, textOf } from "@/lib/web/actions";
import { readToken, sealToken } from "@/lib/web/cookies";

export async function setQuestions(form: FormData): Promise<void> {
  await handleButton(async (context) => {
    const outcome = await acceptEnrolOffer(context, await readToken("recovery"), textOf(form, "recovery"));
    if (!outcome.ok) return problemPath("link");
    await sealToken("session", outcome.token);
    return "/account/questions";
  });
}
