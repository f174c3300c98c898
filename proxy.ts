import { type NextRequest, NextResponse } from "next/server";
import { mayView } from "@/lib/recovery/gate";
import { glanceAtStanding } from "@/lib/recovery/standing";
import { dueStep, stepAt, stepPaths } from "@/lib/recovery/steps";
import { contextOf } from "@/lib/web/context";
import { readToken } from "@/lib/web/cookies";
import { problemPath } from "@/lib/web/problems";

// Next reads this as a literal. Posts, and visitors who are only arriving, skip the proxy and its cost.
export const config = {
  matcher: [
    {
      source: "/recover",
      has: [{ type: "header", key: "cookie" }],
      missing: [{ type: "header", key: "content-type" }],
    },
    { source: "/recover/:step", missing: [{ type: "header", key: "content-type" }] },
  ],
};

/** Turns away a skipped step before anything is rendered. Pages and actions do not rely on it. */
export async function proxy(request: NextRequest): Promise<NextResponse | undefined> {
  const step = stepAt(request.nextUrl.pathname);
  // A redirect from here would break a Server Action's post.
  if (!step || (request.method !== "GET" && request.method !== "HEAD")) return undefined;

  const context = contextOf(request.headers);
  try {
    const standing = await glanceAtStanding(context, await readToken("recovery", request.cookies));
    if (await mayView(context, standing, step)) return undefined;
    return NextResponse.redirect(new URL(stepPaths[dueStep(standing.stage)], request.url));
  } catch (fault) {
    context.log.error({ fault }, "request failed");
    return NextResponse.rewrite(new URL(problemPath("unavailable"), request.url), { status: 503 });
  }
}
