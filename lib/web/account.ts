import { redirect } from "next/navigation";
import { findSession, type Session } from "@/lib/flows/account/session";
import type { Context } from "@/lib/flows/context";
import type { Scope } from "@/lib/records/sessions";
import { problemPath } from "@/lib/rules/page-problems";
import { readToken } from "./cookies";

/** Redirects unless there is such a session. A session for the whole account may also enrol. */
export async function requireSession(
  context: Context,
  needed: Scope,
  redirectTo: (path: string) => never = redirect,
): Promise<Session> {
  const session = await findSession(context, await readToken("session"));
  if (session?.scope === "account" || session?.scope === needed) return session;
  redirectTo(context.config.signIn.enabled ? "/sign-in" : problemPath("link"));
}
