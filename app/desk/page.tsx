import type { ReactNode } from "react";
import { CustomerScreen } from "@/components/desk/customer";
import { DeskFrame } from "@/components/desk/frame";
import { SearchForm } from "@/components/desk/search-form";
import { DeskSignIn } from "@/components/desk/sign-in";
import { viewCustomer } from "@/lib/flows/console/customer-view";
import { findReferredCustomer } from "@/lib/flows/console/reference";
import { findStaffContext } from "@/lib/flows/console/session";
import { type DeskNotice, deskNotices } from "@/lib/rules/desk";
import { readToken } from "@/lib/web/cookies";
import { requireConsole } from "@/lib/web/desk";
import { guard } from "@/lib/web/pages";
import { submitCancelPass, submitEndRecovery, submitIssuePass, submitSearch, submitUnpause } from "./actions";
import { signInAsSample, signOut } from "./session-actions";

type Props = { searchParams: Promise<{ customer?: string; notice?: string; erasure?: string }> };

const actions = {
  issuePass: submitIssuePass,
  unpause: submitUnpause,
  cancelPass: submitCancelPass,
  endRecovery: submitEndRecovery,
};

export default async function DeskPage({ searchParams }: Props): Promise<ReactNode> {
  const query = await searchParams;
  const reference = query.customer?.toString();
  const { context, token, staff, view } = await guard(async () => {
    const token = await readToken("staff");
    const context = await requireConsole();
    const signedIn = token ? await findStaffContext(context, token) : undefined;
    const customer = signedIn && reference && (await findReferredCustomer(signedIn, reference));
    return {
      token,
      staff: signedIn?.session,
      view: customer ? await viewCustomer(signedIn, customer, reference) : undefined,
    };
  });
  const notice = Object.keys(deskNotices).find((known): known is DeskNotice => known === query.notice);

  if (!staff) {
    return (
      <DeskFrame title="Sign in" notice={notice ?? (token ? "expired" : undefined)}>
        <DeskSignIn
          hasProvider={context.env.DESK_OIDC_ISSUER !== undefined}
          signInAsSample={context.mode === "demo" ? signInAsSample : undefined}
        />
      </DeskFrame>
    );
  }
  const erasure = /^erased:[\da-f-]{36}$/.exec(String(query.erasure))?.[0];
  return (
    <DeskFrame
      title={view ? "Customer" : "Find a customer"}
      page="/desk"
      session={{ staff, signOut }}
      notice={reference && !view ? "search-again" : notice}
      detail={
        erasure && `Note this reference with their request, as nothing else ties the two together: ${erasure}`
      }
    >
      <SearchForm key={`search ${reference}`} action={submitSearch} isAlone={!view} />
      {view && (
        <CustomerScreen
          key={view.reference}
          view={view}
          actions={actions}
          isSupervisor={staff.role === "supervisor"}
        />
      )}
    </DeskFrame>
  );
}
