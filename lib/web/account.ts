import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { findSession, type Session } from "@/lib/flows/account/session";
import type { Context } from "@/lib/flows/context";
import type { Scope } from "@/lib/records/sessions";
import { withNotice } from "@/lib/rules/notices";
import { problemPath } from "@/lib/rules/page-problems";
import { readToken } from "./cookies";
import { noticeOfLostCookie } from "./lost-cookie";

/** Redirects unless there is such a session. A session for the whole account may also enrol. */
export async function requireSession(
  context: Context,
  needed: Scope,
  redirectTo: (path: string) => never = redirect,
): Promise<Session> {
  const token = await readToken("session");
  const session = await findSession(context, token);
  if (session?.scope === "account" || session?.scope === needed) return session;
  if (!context.config.signIn.enabled) redirectTo(problemPath("link"));
  redirectTo(withNotice("/sign-in", noticeOfLostCookie(await headers(), token)));
}
