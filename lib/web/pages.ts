import { headers } from "next/headers";
import { redirect, unstable_rethrow } from "next/navigation";
import type { Session } from "@/lib/flows/account/session";
import type { Context } from "@/lib/flows/context";
import { mayView } from "@/lib/flows/recovery/guard";
import { type Recovery, type RecoveryState, readVerifiedState } from "@/lib/flows/recovery/state";
import type { Scope } from "@/lib/records/sessions";
import { sitePath } from "@/lib/rules/base-path";
import type { FormState } from "@/lib/rules/forms/form-state";
import { reasonOfNotice, withNotice } from "@/lib/rules/notices";
import { pausedFor } from "@/lib/rules/outcome";
import { problemPath } from "@/lib/rules/page-problems";
import { dueStep, type Step, stepPaths } from "@/lib/rules/steps";
import { requireSession } from "./account";
import { showProblems } from "./actions";
import { currentContext } from "./context";
import { readToken } from "./cookies";
import { noticeOfLostCookie } from "./lost-cookie";
import { sharedServices } from "./shared-services";
import { keptHeader } from "./trusted-headers";

export type Guarded<Found> = Found & { context: Context };

export type PageProps = { searchParams: Promise<Record<string, string | string[] | undefined>> };

/** `notice` says why the visitor is here, if they did not ask for this step. It is the form's first state. */
type AtStep = RecoveryState & { notice?: FormState };

/** Sends the visitor to the step that is due, unless this one is open to them. */
export function guardStep(step: "identity", page: PageProps): Promise<Guarded<AtStep>>;
export function guardStep(
  step: Exclude<Step, "identity">,
  page: PageProps,
): Promise<Guarded<AtStep & { recovery: Recovery }>>;
export function guardStep(step: Step, { searchParams }: PageProps): Promise<Guarded<AtStep>> {
  return guard(async (context) => {
    const token = await readToken("recovery");
    const state = await readVerifiedState(context, token);
    if (!(await mayView(context, state, step))) {
      redirectFromPage(
        withNotice(stepPaths[dueStep(state.stage)], noticeOfLostCookie(await headers(), token)),
      );
    }
    const reason = state.endReason ?? reasonOfNotice((await searchParams).notice);
    return { ...state, notice: reason && showProblems(context, [{ reason }]) };
  });
}

/** Whether the page is being drawn for the server to keep, and so for no visitor in particular. */
export async function isKeptCopy(): Promise<boolean> {
  return (await headers()).has(keptHeader);
}

/** The form's state on the copy of a page that the server keeps for paused clients. */
export async function readPause(context: Context): Promise<FormState | undefined> {
  const seconds = Number((await headers()).get(keptHeader));
  return seconds > 0 ? showProblems(context, [pausedFor(seconds)]) : undefined;
}

export function guardSession(needed: Scope): Promise<Guarded<Session>> {
  return guard((context) => requireSession(context, needed, redirectFromPage));
}

/** Next may put a page's redirect in the body, where the server cannot add the base path. So it is added here. */
export function redirectFromPage(path: string): never {
  const { appUrl } = sharedServices();
  redirect(appUrl.pathname === "/" ? path : appUrl.origin + sitePath(path));
}

/** For a page that reads the database. A fault leads to a page that says so. */
export async function guard<Found>(check: (context: Context) => Promise<Found>): Promise<Guarded<Found>> {
  const context = await currentContext();
  return { ...(await orUnavailable(context, check(context))), context };
}

/** For a read after the page's guard. After a post, the server would take a bare fault for an outdated form. */
export async function orUnavailable<Found>({ log }: Context, read: Promise<Found>): Promise<Found> {
  try {
    return await read;
  } catch (fault) {
    unstable_rethrow(fault);
    log.error({ fault }, "request failed");
    redirectFromPage(problemPath("unavailable"));
  }
}
