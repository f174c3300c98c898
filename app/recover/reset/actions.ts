"use server";

import { resetPassword } from "@/lib/flows/recovery/reset";
import type { FormState } from "@/lib/rules/forms/form-state";
import { resetInputs } from "@/lib/rules/forms/inputs";
import { handleStep } from "@/lib/web/actions";

export async function submitReset(_: FormState, form: FormData): Promise<FormState> {
  return handleStep<keyof typeof resetInputs>({ step: "reset", next: "done" }, form, (context, recovery) => ({
    inputs: resetInputs,
    run: (typed) => resetPassword(context, recovery, typed),
  }));
}
