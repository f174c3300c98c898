"use server";

import { sendCode } from "@/lib/flows/recovery/send";
import type { FormState } from "@/lib/rules/forms/form-state";
import { sendInputs } from "@/lib/rules/forms/inputs";
import { handleStep } from "@/lib/web/actions";

export async function submitChannel(_: FormState, form: FormData): Promise<FormState> {
  return handleStep<keyof typeof sendInputs>({ step: "send", next: "reset" }, form, (context, recovery) => ({
    inputs: sendInputs,
    run: ({ channel }) =>
      sendCode(context, recovery, { channel, codesSent: Number(form.get("codesSent") ?? NaN) }),
  }));
}
