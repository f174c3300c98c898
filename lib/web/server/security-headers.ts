import { randomBytes } from "node:crypto";

export function securityHeaders(appUrl: URL, hotReload: boolean): Record<string, string> {
  return {
    "content-security-policy": contentSecurityPolicy(hotReload),
    "cross-origin-opener-policy": "same-origin",
    "permissions-policy": "camera=(), geolocation=(), microphone=()",
    // With "no-referrer", a form that is posted without JavaScript would have a null Origin.
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    ...(appUrl.protocol === "https:" && { "strict-transport-security": "max-age=63072000" }),
  };
}

function contentSecurityPolicy(hotReload: boolean): string {
  const nonce = `'nonce-${randomBytes(16).toString("base64")}'`;
  return [
    "default-src 'self'",
    `script-src ${nonce} 'strict-dynamic'${hotReload ? " 'unsafe-eval'" : ""}`,
    `style-src 'self'${hotReload ? " 'unsafe-inline'" : ""}`,
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    "object-src 'none'",
  ].join("; ");
}
