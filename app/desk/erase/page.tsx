import type { ReactNode } from "react";
import { EraseForm } from "@/components/desk/erase-form";
import { DeskFrame } from "@/components/desk/frame";
import { isOutside } from "@/lib/directory/directory";
import { shownName } from "@/lib/flows/console/customer-view";
import { findReferredCustomer } from "@/lib/flows/console/reference";
import { deskPath, guardDesk } from "@/lib/web/desk";
import { redirectFromPage } from "@/lib/web/pages";
import { signOut } from "../session-actions";
import { submitErase } from "./actions";

export default async function ErasePage({
  searchParams,
}: {
  searchParams: Promise<{ customer?: string }>;
}): Promise<ReactNode> {
  const reference = String((await searchParams).customer);
  const { staff, customer, isElsewhere } = await guardDesk("supervisor", async (context) => ({
    customer: await findReferredCustomer(context, reference),
    isElsewhere: isOutside(context.directory),
  }));
  if (!customer) redirectFromPage(deskPath({ notice: "search-again" }));
  return (
    <DeskFrame title="Erase a customer" session={{ staff, signOut }}>
      <EraseForm
        action={submitErase}
        name={shownName(customer)}
        reference={reference}
        staysInDirectory={isElsewhere}
      />
    </DeskFrame>
  );
}
