import { type NextRequest, NextResponse } from "next/server";
import { mayView } from "@/lib/flows/recovery/guard";
import { readState } from "@/lib/flows/recovery/state";
import { withNotice } from "@/lib/rules/notices";
import { problemPath } from "@/lib/rules/page-problems";
import { dueStep, stepAt, stepPaths } from "@/lib/rules/steps";
import { contextOf } from "@/lib/web/context";
import { readToken } from "@/lib/web/cookies";
import { noticeOfLostCookie } from "@/lib/web/lost-cookie";

// Next reads this as a literal. Posts skip the proxy and its cost, and so do visitors who are only
// arriving or are where their cookie says they should be.
export const config = {
  matcher: [
    {
      source: "/recover",
      has: [{ type: "header", key: "cookie" }],
      missing: [{ type: "header", key: "content-type" }],
    },
    {
      source: "/recover/:step",
      missing: [
        { type: "header", key: "content-type" },
        { type: "header", key: "x-regain-reached" },
      ],
    },
  ],
};

/** Turns away a skipped step before anything is rendered. Pages and actions do not rely on it. */
export async function proxy(request: NextRequest): Promise<NextResponse | undefined> {
  const step = stepAt(request.nextUrl.pathname);
  // A redirect from here would break a Server Action's post.
  if (!step || (request.method !== "GET" && request.method !== "HEAD")) return undefined;

  const context = contextOf(request.headers);
  try {
    const token = await readToken("recovery", request.cookies);
    const state = await readState(context, token);
    if (await mayView(context, state, step)) return undefined;
    const path = withNotice(stepPaths[dueStep(state.stage)], noticeOfLostCookie(request.headers, token));
    return NextResponse.redirect(new URL(path, request.url));
  } catch (fault) {
    context.log.error({ fault }, "request failed");
    return NextResponse.rewrite(new URL(problemPath("unavailable"), request.url), { status: 503 });
  }
}
