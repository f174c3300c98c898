import type { Context, Services } from "@/lib/flows/context";
import type { Desk } from "@/lib/flows/help-desk/customer";
import { auditStaff, type Staff } from "@/lib/records/audit/staff";
import {
  endStaffSession,
  findStaffSessionRow,
  type StaffIdentity,
  type StaffSession,
  startStaffSession,
} from "@/lib/records/staff-sessions";
import type { Role } from "@/lib/rules/desk";

/** A request of signed-in staff. The help desk's functions take it as they take a subcommand's `Desk`. */
export type StaffContext = Context & Desk & { session: StaffSession };

const demoIssuer = "demo";

export function hasConsole({ mode, env }: Services): boolean {
  return mode === "demo" || env.DESK_OIDC_ISSUER !== undefined;
}

export async function findStaffContext(context: Context, token: string): Promise<StaffContext | undefined> {
  const session = await findStaffSessionRow(context, token);
  if (!session) return undefined;
  // A demo that once ran on this database, or a provider that was replaced, lets nobody in now.
  const isTrusted =
    session.issuer === demoIssuer ? context.mode === "demo" : session.issuer === context.env.DESK_OIDC_ISSUER;
  return isTrusted ? { ...context, session, staff: staffOf(session) } : undefined;
}

/** Some providers let people change their own name, so the id that they cannot change is recorded with it. */
export function staffOf({ name, subject, issuer }: Omit<StaffIdentity, "role">): Staff {
  return {
    actor: name === subject || issuer === demoIssuer ? name : `${name} (${subject})`,
    systemUser: issuer,
  };
}

export async function signInStaff(services: Services, identity: StaffIdentity): Promise<string> {
  await auditStaff(services, staffOf(identity), { event: "staff.signIn" }, "ok");
  return startStaffSession(services, identity);
}

export async function signInSampleStaff(context: Context, role: Role): Promise<string | undefined> {
  if (context.mode !== "demo") return undefined;
  // Each client address is another person, so that tests which run side by side do not share a limit.
  const subject = `${role} ${context.address}`;
  return signInStaff(context, { issuer: demoIssuer, subject, name: `Sample ${role}`, role });
}

export async function signOutStaff(context: StaffContext): Promise<void> {
  await endStaffSession(context, context.session);
  await auditStaff(context, context.staff, { event: "staff.signOut" }, "ok");
}
