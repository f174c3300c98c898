import { readEnrolmentStatus, recordSiteSignIn } from "@/lib/flows/account/site-calls";
import { readSiteToken } from "@/lib/flows/account/site-token";
import type { Context } from "@/lib/flows/context";

const calls = { status: readEnrolmentStatus, signedIn: recordSiteSignIn };

/** The company's developers read these, and customers never do. So they are not in messages/. */
const failures = {
  "secret.unset": { status: 404, message: "Regain has no ENROL_LINK_SECRET." },
  "token.missing": { status: 401, message: "Send the header Authorization: Bearer JWT." },
  "token.invalid": {
    status: 401,
    message: "The token is not a JWT signed with HS256 and ENROL_LINK_SECRET.",
  },
  "customer.unknown": { status: 404, message: "The directory has no customer whose id is the token's sub." },
  "service.unavailable": { status: 503, message: "Regain cannot reach its database or the directory." },
};

/** Answers a call from the company's server. The customer is named in the token, so no URL or access log holds the id. */
export async function answerCall(
  context: Context,
  request: Request,
  purpose: keyof typeof calls,
): Promise<Response> {
  if (!context.env.ENROL_LINK_SECRET) return fail("secret.unset");
  const [, jwt] = /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
  if (!jwt) return fail("token.missing");
  const token = await readSiteToken(context, jwt, purpose);
  if (!token.ok) return fail("token.invalid", token.claim && explainClaim(token.claim));

  try {
    const status = await calls[purpose](context, token.sub);
    return status ? Response.json(status) : fail("customer.unknown");
  } catch (fault) {
    context.log.error({ fault }, "request failed");
    return fail("service.unavailable");
  }
}

function explainClaim(claim: string): string {
  const advice = ["iat", "exp", "nbf"].includes(claim) ? " Make a new token, and check both clocks." : "";
  return `The token's ${claim} claim is missing or wrong.${advice}`;
}

function fail(error: keyof typeof failures, message = failures[error].message): Response {
  const { status } = failures[error];
  const headers = status === 401 ? { "www-authenticate": "Bearer" } : undefined;
  return Response.json({ error, message }, { status, headers });
}
