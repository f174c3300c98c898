"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { issuePass, liftPause, lookUp } from "@/lib/flows/console/forms";
import type { Desk, DeskOutcome } from "@/lib/flows/help-desk/customer";
import { cancelPass, endRecovery } from "@/lib/flows/help-desk/stop";
import type { DeskFormState, DeskNotice } from "@/lib/rules/desk";
import { handleButton, textOf } from "@/lib/web/actions";
import { deskPath, handleDeskForm, requireCustomer, requireStaff } from "@/lib/web/desk";

export async function submitSearch(_: DeskFormState, form: FormData): Promise<DeskFormState> {
  const username = textOf(form, "username");
  return handleDeskForm("agent", { username }, async (context) => {
    const found = await lookUp(context, username);
    return "reference" in found ? redirect(deskPath({ customer: found.reference })) : found;
  });
}

export async function submitIssuePass(_: DeskFormState, form: FormData): Promise<DeskFormState> {
  const [verified, ticket] = [textOf(form, "verified"), textOf(form, "ticket")];
  return handleDeskForm("agent", { verified, ticket }, async (context) => {
    const state = await issuePass(context, await requireCustomer(context, form), {
      isVerified: verified !== "",
      ticket,
    });
    // The rest of the page says whether there is a pass.
    if (state.issued) refresh();
    return state;
  });
}

export async function submitUnpause(form: FormData): Promise<void> {
  await handleButton(async () => {
    const context = await requireStaff("agent");
    const notice = await liftPause(context, await requireCustomer(context, form));
    return deskPath({ customer: textOf(form, "customer"), notice });
  });
}

export async function submitCancelPass(form: FormData): Promise<void> {
  await actOnCustomer(form, cancelPass, "pass-cancelled");
}

export async function submitEndRecovery(form: FormData): Promise<void> {
  await actOnCustomer(form, endRecovery, "recovery-ended");
}

function actOnCustomer(
  form: FormData,
  act: (desk: Desk, username: string) => Promise<DeskOutcome<unknown>>,
  notice: DeskNotice,
): Promise<never> {
  return handleButton(async () => {
    const context = await requireStaff("agent");
    const { ok } = await act(context, (await requireCustomer(context, form)).username);
    return deskPath(ok ? { customer: textOf(form, "customer"), notice } : { notice: "search-again" });
  });
}
