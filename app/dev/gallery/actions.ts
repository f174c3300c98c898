"use server";

import type { DeskFormState } from "@/lib/rules/desk";
import type { FormState } from "@/lib/rules/forms/form-state";

/** The gallery's forms lead nowhere. */
export async function keepForm(): Promise<FormState> {
  return { problems: [], values: {} };
}

export async function doNothing(): Promise<void> {}

export async function keepDeskForm(): Promise<DeskFormState> {
  return { problems: [] };
}
