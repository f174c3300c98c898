import { redirect, unstable_rethrow } from "next/navigation";
import { sitePath } from "@/lib/base-path";
import type { Context } from "@/lib/context";
import { mayView } from "@/lib/recovery/gate";
import { findStanding, type Recovery, type Standing } from "@/lib/recovery/standing";
import { dueStep, type Step, stepPaths } from "@/lib/recovery/steps";
import type { Scope, Session } from "@/lib/sign-in/sessions";
import { requireSession } from "./account";
import { currentContext } from "./context";
import { readToken } from "./cookies";
import { problemPath } from "./problems";
import { sharedServices } from "./shared-services";

export type Guarded<Found> = Found & { context: Context };

/** Sends the visitor to the step that is due, unless this one is open to them. */
export function guardStep(step: "identity"): Promise<Guarded<Standing>>;
export function guardStep(
  step: Exclude<Step, "identity">,
): Promise<Guarded<Standing & { recovery: Recovery }>>;
export function guardStep(step: Step): Promise<Guarded<Standing>> {
  return guard(async (context) => {
    const standing = await findStanding(context, await readToken("recovery"));
    if (!(await mayView(context, standing, step))) leavePage(stepPaths[dueStep(standing.stage)]);
    return standing;
  });
}

export function guardSession(needed: Scope): Promise<Guarded<Session>> {
  return guard((context) => requireSession(context, needed, leavePage));
}

/** A page's redirect can travel in the body, where nothing adds the base path. A whole URL needs none added. */
export function leavePage(path: string): never {
  const { appUrl } = sharedServices();
  redirect(appUrl.pathname === "/" ? path : appUrl.origin + sitePath(path));
}

async function guard<Found>(check: (context: Context) => Promise<Found>): Promise<Guarded<Found>> {
  const context = await currentContext();
  try {
    return { ...(await check(context)), context };
  } catch (fault) {
    unstable_rethrow(fault);
    context.log.error({ fault }, "request failed");
    leavePage(problemPath("unavailable"));
  }
}
