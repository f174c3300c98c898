import type { IncomingMessage } from "node:http";

/** The server answers this itself. Under `dev`, Next would log each poll, and compile a route for it at each edit. */
export const versionPath = "/dev/gallery/version";

/** The site and the gallery load a brand's files from the same URLs, so only the referrer tells them apart. */
export function isBrandFileForGallery({ headers }: IncomingMessage, path = ""): boolean {
  const referrer = URL.parse(headers.referer ?? "")?.pathname ?? "";
  // A font's referrer is the stylesheet.
  return path.startsWith("/brand/") && /\/dev\/gallery|\/brand\/theme\.css$/.test(referrer);
}
