// Also read by next.config.js and by the built site's manifests, which can import nothing.
const holder = globalThis as { regainBasePath?: string };

/** "/account-help" for https://example.com/account-help/, and "" for a host of Regain's own. */
export function basePathOf(appUrl: URL): string {
  return appUrl.pathname.replace(/\/$/, "");
}

export function shareBasePath(basePath: string): void {
  holder.regainBasePath = basePath;
}

/** One of Regain's paths as a browser must ask for it. For server components. */
export function sitePath(path: string): string {
  return (holder.regainBasePath ?? "") + path;
}

/** One of Regain's paths as a whole URL, for a message. */
export function siteUrl(appUrl: URL, path: string): string {
  return appUrl.origin + basePathOf(appUrl) + path;
}
