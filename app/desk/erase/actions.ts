"use server";

import { redirect } from "next/navigation";
import { erase } from "@/lib/flows/help-desk/erase";
import type { DeskFormState } from "@/lib/rules/desk";
import { textOf } from "@/lib/web/actions";
import { deskPath, handleDeskForm, requireCustomer } from "@/lib/web/desk";

export async function submitErase(_: DeskFormState, form: FormData): Promise<DeskFormState> {
  return handleDeskForm("supervisor", {}, async (context) => {
    const { id } = await requireCustomer(context, form);
    if (textOf(form, "sure") === "") {
      return {
        problems: [{ reason: "sure.missing", field: "sure", message: "Confirm that this cannot be undone" }],
      };
    }
    const erased = await erase(context, { id });
    redirect(
      deskPath(erased.ok ? { notice: "erased", erasure: erased.reference } : { notice: "search-again" }),
    );
  });
}
