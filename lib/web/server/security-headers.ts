import { randomBytes } from "node:crypto";

/** Hot reload needs eval and inline styles, and the gallery frames and inline styles. Production gets neither. */
export type Exceptions = { hotReload: boolean; isGallery: boolean };

export function securityHeaders(appUrl: URL, exceptions: Exceptions): Record<string, string> {
  return {
    "content-security-policy": contentSecurityPolicy(exceptions),
    "cross-origin-opener-policy": "same-origin",
    "permissions-policy": "camera=(), geolocation=(), microphone=()",
    // With "no-referrer", a form that is posted without JavaScript would have a null Origin.
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
    "x-frame-options": exceptions.isGallery ? "SAMEORIGIN" : "DENY",
    ...(appUrl.protocol === "https:" && { "strict-transport-security": "max-age=63072000" }),
  };
}

export function nonceOf(policy: string): string {
  const nonce = /'nonce-([^']+)'/.exec(policy)?.[1];
  if (!nonce) throw new Error("The content security policy has no nonce");
  return nonce;
}

function contentSecurityPolicy({ hotReload, isGallery }: Exceptions): string {
  const nonce = `'nonce-${randomBytes(16).toString("base64")}'`;
  return [
    "default-src 'self'",
    `script-src ${nonce} 'strict-dynamic'${hotReload ? " 'unsafe-eval'" : ""}`,
    `style-src 'self'${hotReload || isGallery ? " 'unsafe-inline'" : ""}`,
    "img-src 'self' data:",
    "font-src 'self' data:",
    "base-uri 'none'",
    "form-action 'self'",
    `frame-ancestors ${isGallery ? "'self'" : "'none'"}`,
    "object-src 'none'",
  ].join("; ");
}
