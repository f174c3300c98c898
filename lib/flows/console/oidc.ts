import * as oidc from "openid-client";
import { z } from "zod";
import type { Services } from "@/lib/flows/context";
import { auditStaff } from "@/lib/records/audit/staff";
import { siteUrl } from "@/lib/rules/base-path";
import { addMinutes } from "@/lib/rules/time";
import { findClaim, roleOf } from "./role";
import { signInStaff, staffOf } from "./session";

const signInMinutes = 10;
const timeoutSeconds = 10;

/** What the browser holds, sealed in a cookie, while it is at the provider. */
const pendingSchema = z.object({
  verifier: z.string(),
  state: z.string(),
  nonce: z.string(),
  until: z.number(),
});

/** The code flow, with PKCE, state and nonce. */
export async function beginSignIn(services: Services): Promise<{ url: string; pending: string }> {
  const [verifier, state, nonce] = [oidc.randomPKCECodeVerifier(), oidc.randomState(), oidc.randomNonce()];
  const url = oidc.buildAuthorizationUrl(await discover(services), {
    redirect_uri: callbackUrl(services),
    scope: services.config.helpDesk.scope,
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: "S256",
    state,
    nonce,
  });
  const until = addMinutes(services.now(), signInMinutes).getTime();
  return { url: url.href, pending: JSON.stringify({ verifier, state, nonce, until }) };
}

/** Answers with a session's token, or undefined for someone without a role. Throws if the provider's answer is not valid. */
export async function finishSignIn(
  services: Services,
  pending: string,
  query: string,
): Promise<string | undefined> {
  const { verifier, state, nonce, until } = pendingSchema.parse(JSON.parse(pending));
  if (until <= services.now().getTime())
    throw Object.assign(new Error("Sign-in took too long"), { code: "SIGN_IN_EXPIRED" });
  const provider = await discover(services);
  // Behind a proxy, the request's own URL is not the one that the provider redirected to.
  const tokens = await oidc.authorizationCodeGrant(provider, new URL(callbackUrl(services) + query), {
    pkceCodeVerifier: verifier,
    expectedState: state,
    expectedNonce: nonce,
  });
  const idToken = z.looseObject({ sub: z.string() }).parse(tokens.claims());

  // Many providers keep names and groups out of the ID token.
  const { helpDesk } = services.config;
  const isComplete = findClaim(idToken, helpDesk.roleClaim) !== undefined && nameIn(idToken) !== undefined;
  const hasMore = !isComplete && provider.serverMetadata().userinfo_endpoint;
  const claims = {
    ...(hasMore && (await oidc.fetchUserInfo(provider, tokens.access_token, idToken.sub))),
    ...idToken,
  };

  const person = {
    issuer: services.env.DESK_OIDC_ISSUER ?? "",
    subject: idToken.sub,
    name: nameIn(claims) ?? idToken.sub,
  };
  const role = roleOf(claims, helpDesk);
  if (role) return signInStaff(services, { ...person, role });
  await auditStaff(services, staffOf(person), { event: "staff.signIn" }, "role.missing");
  return undefined;
}

function nameIn({ email, preferred_username: username, name }: Record<string, unknown>): string | undefined {
  return [email, username, name].find(
    (claim): claim is string => typeof claim === "string" && /^\P{Cc}{1,200}$/u.test(claim),
  );
}

function callbackUrl({ appUrl }: Services): string {
  return siteUrl(appUrl, "/desk/callback");
}

let discovered: { issuer: string; provider: oidc.Configuration; until: Date } | undefined;

/** Kept for a while, so that strangers who open the sign-in link cannot make Regain flood the provider. */
async function discover({ env, now }: Services): Promise<oidc.Configuration> {
  const {
    DESK_OIDC_ISSUER: issuer = "",
    DESK_OIDC_CLIENT_ID: id = "",
    DESK_OIDC_CLIENT_SECRET: secret,
  } = env;
  if (discovered?.issuer === issuer && discovered.until > now()) return discovered.provider;
  // The settings allow plain HTTP only to a loopback address.
  const execute = [
    oidc.enableNonRepudiationChecks,
    ...(issuer.startsWith("http:") ? [oidc.allowInsecureRequests] : []),
  ];
  const provider = await oidc.discovery(new URL(issuer), id, secret, authenticate(secret), {
    execute,
    timeout: timeoutSeconds,
  });
  discovered = { issuer, provider, until: addMinutes(now(), signInMinutes) };
  return provider;
}

/** Basic is the standard's default. A provider that lists its methods without it gets the secret in the body. */
function authenticate(secret: string | undefined): oidc.ClientAuth {
  return (server, ...request) => {
    const takesBasic = server.token_endpoint_auth_methods_supported?.includes("client_secret_basic") ?? true;
    return (takesBasic ? oidc.ClientSecretBasic(secret) : oidc.ClientSecretPost(secret))(server, ...request);
  };
}
