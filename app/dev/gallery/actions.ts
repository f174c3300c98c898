"use server";

import type { FormState } from "@/lib/rules/forms/form-state";

/** The gallery's forms lead nowhere. */
export async function keepForm(): Promise<FormState> {
  return { problems: [], values: {} };
}

export async function doNothing(): Promise<void> {}
