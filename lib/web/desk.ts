import { notFound, redirect, unstable_rethrow } from "next/navigation";
import { findReferredCustomer } from "@/lib/flows/console/reference";
import { findStaffContext, hasConsole, type StaffContext } from "@/lib/flows/console/session";
import type { Context } from "@/lib/flows/context";
import { auditStaff } from "@/lib/records/audit/staff";
import type { Customer } from "@/lib/rules/customer";
import { type DeskFormState, type DeskNotice, mayActAs, type Role } from "@/lib/rules/desk";
import { textOf } from "./actions";
import { currentContext } from "./context";
import { readToken } from "./cookies";
import { guard, redirectFromPage } from "./pages";

export function deskPath(query: { notice?: DeskNotice; customer?: string; erasure?: string }): string {
  return `/desk?${new URLSearchParams(query)}`;
}

/** The server hides /desk too where there is no console. Neither relies on the other. */
export async function requireConsole(): Promise<Context> {
  const context = await currentContext();
  return hasConsole(context) ? context : notFound();
}

/** Every page, action and route of the console starts here. `redirectTo` is called for anyone without the role. */
export async function requireStaff(
  needed: Role,
  redirectTo: (path: string) => never = redirect,
): Promise<StaffContext> {
  const context = await requireConsole();
  const token = await readToken("staff");
  const staffContext = token && (await findStaffContext(context, token));
  if (!staffContext) redirectTo(token ? deskPath({ notice: "expired" }) : "/desk");
  if (mayActAs(staffContext.session.role, needed)) return staffContext;
  await auditStaff(context, staffContext.staff, { event: "staff.page" }, "role.missing");
  redirectTo(deskPath({ notice: "forbidden" }));
}

/** For a page. `read` runs only for staff with the role, and its fault leads to a page that says so. */
export async function guardDesk<Found>(
  needed: Role,
  read: (context: StaffContext) => Promise<Found>,
): Promise<Found & { staff: StaffContext["session"] }> {
  return guard(async () => {
    const context = await requireStaff(needed, redirectFromPage);
    return { ...(await read(context)), staff: context.session };
  });
}

/** For a form. A fault comes back as its new state, with what was typed. */
export async function handleDeskForm(
  needed: Role,
  values: Record<string, string>,
  act: (context: StaffContext) => Promise<DeskFormState>,
): Promise<DeskFormState> {
  try {
    return { values, ...(await act(await requireStaff(needed))) };
  } catch (fault) {
    unstable_rethrow(fault);
    (await currentContext()).log.error({ fault }, "request failed");
    return {
      values,
      problems: [
        {
          reason: "service.unavailable",
          message: "Regain could not reach its database or your directory. Try again in a moment.",
        },
      ],
    };
  }
}

/** The customer whom a form is about. */
export async function requireCustomer(context: StaffContext, form: FormData): Promise<Customer> {
  return (
    (await findReferredCustomer(context, textOf(form, "customer"))) ??
    redirect(deskPath({ notice: "search-again" }))
  );
}
