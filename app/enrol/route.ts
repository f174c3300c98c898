import { redeemLink } from "@/lib/flows/account/link";
import { problemPath } from "@/lib/rules/page-problems";
import { handleButton } from "@/lib/web/actions";
import { sealToken } from "@/lib/web/cookies";

export function GET(request: Request): Promise<never> {
  return handleButton(async (context) => {
    const outcome = await redeemLink(context, new URL(request.url).searchParams.get("token") ?? "");
    if (!outcome.ok) return problemPath("link");
    await sealToken("session", outcome.token);
    return "/account/questions";
  });
}

/** Next would answer a HEAD by running GET, which uses the link up. */
export function HEAD(): Response {
  return new Response(null, { status: 204 });
}
