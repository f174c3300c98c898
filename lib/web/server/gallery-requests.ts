import type { IncomingMessage } from "node:http";
import { setTimeout as pause } from "node:timers/promises";

/** Enough for a frame to be drawn on a busy machine. */
const frameMilliseconds = 2000;

/** The server answers this itself. Under `dev`, Next would log each poll, and compile a route for it at each edit. */
export const versionPath = "/dev/gallery/version";

/**
 * Under `dev`, an edit makes the gallery and its frame each ask to be drawn again, and they would share one thread.
 * The frame shows the edit, so the gallery waits. It draws emails and text messages itself, and then does not.
 */
export async function letFrameGoFirst({ headers, url }: IncomingMessage): Promise<void> {
  if (!headers["next-hmr-refresh"]) return;
  const { pathname, searchParams } = new URL(`http://host${url}`);
  if (pathname === "/dev/gallery" && !/^(email|sms)/.test(searchParams.get("show") ?? ""))
    await pause(frameMilliseconds);
}

/** The site and the gallery load a brand's files from the same URLs, so only the referrer tells them apart. */
export function isBrandFileForGallery({ headers }: IncomingMessage, path = ""): boolean {
  const referrer = URL.parse(headers.referer ?? "")?.pathname ?? "";
  // A font's referrer is the stylesheet.
  return path.startsWith("/brand/") && /\/dev\/gallery|\/brand\/theme\.css$/.test(referrer);
}
