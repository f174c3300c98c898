import { redirect } from "next/navigation";
import type { Context } from "@/lib/context";
import { findSession, type Scope, type Session } from "@/lib/sign-in/sessions";
import { readToken } from "./cookies";
import { problemPath } from "./problems";

/** For actions, and for pages with their own way to `leave`. A session for the whole account may also enrol. */
export async function requireSession(
  context: Context,
  needed: Scope,
  leave: (path: string) => never = redirect,
): Promise<Session> {
  const session = await findSession(context, await readToken("session"));
  if (session?.scope === "account" || session?.scope === needed) return session;
  leave(context.config.signIn.enabled ? "/sign-in" : problemPath("link"));
}
