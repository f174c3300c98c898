"use server";

import type { FormState } from "@/lib/forms/form-state";
import { resetInputs } from "@/lib/forms/inputs";
import { resetPassword } from "@/lib/recovery/reset";
import { handleStep } from "@/lib/web/actions";

export async function submitReset(_: FormState, form: FormData): Promise<FormState> {
  return handleStep<keyof typeof resetInputs>({ step: "reset", next: "done" }, form, (context, recovery) => ({
    inputs: resetInputs,
    run: (typed) => resetPassword(context, recovery, typed),
  }));
}
