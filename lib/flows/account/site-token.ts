import { errors, type JWTPayload, jwtVerify } from "jose";
import type { Services } from "@/lib/flows/context";

const longestLifeMinutes = 10;
const clockSlackSeconds = 30;

/** After this long a link is refused for its age, so no other reason to refuse it need be kept. */
export const rememberLinkMinutes = 2 * longestLifeMinutes;

/** One secret signs them all, so only the audience keeps a token made for one purpose from serving another. */
const audiences = { link: "regain-enrol", status: "regain-status", signedIn: "regain-signed-in" } as const;

export type Purpose = keyof typeof audiences;

/** A refusal names the claim at fault only if the signature was right. */
export type SiteToken =
  { ok: true; sub: string; jti: string; issuedAt: Date } | { ok: false; claim?: string };

/** Verifies a JWT that the company's site has signed with ENROL_LINK_SECRET. */
export async function readSiteToken(services: Services, jwt: string, purpose: Purpose): Promise<SiteToken> {
  const secret = services.env.ENROL_LINK_SECRET;
  if (!secret) return { ok: false };
  try {
    const { payload } = await jwtVerify(jwt, new TextEncoder().encode(secret), {
      algorithms: ["HS256"],
      audience: audiences[purpose],
      // Only a link is limited to one use, and so needs an id.
      requiredClaims: purpose === "link" ? ["sub", "jti", "exp"] : ["sub", "exp"],
      maxTokenAge: longestLifeMinutes * 60,
      clockTolerance: clockSlackSeconds,
      currentDate: services.now(),
    });
    checkClaims(payload);
    const issuedAt = new Date(Math.round(Number(payload.iat) * 1000));
    return { ok: true, sub: String(payload.sub), jti: String(payload.jti), issuedAt };
  } catch (fault) {
    const { claim } = fault as { claim?: string };
    services.log.warn({ fault, claim }, purpose === "link" ? "enrolment link refused" : "site call refused");
    return { ok: false, claim };
  }
}

function checkClaims(payload: JWTPayload): void {
  // jose accepts a list of audiences if any one of them matches.
  const named = Object.values(audiences).filter((audience) => [payload.aud].flat().includes(audience));
  if (named.length > 1) throw new errors.JWTClaimValidationFailed("more than one purpose", payload, "aud");
  if (Number(payload.exp) - Number(payload.iat) > longestLifeMinutes * 60) {
    throw new errors.JWTClaimValidationFailed("lasts too long", payload, "exp");
  }
  // Postgres refuses a NUL in text, which would be reported as an outage.
  const isId = ["string", "number"].includes(typeof payload.sub) && /^[^\0]+$/.test(String(payload.sub));
  if (!isId) throw new errors.JWTClaimValidationFailed("not an id", payload, "sub");
}
