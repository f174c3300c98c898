import type { IncomingMessage } from "node:http";
import { type CookieKind, cookieNameOf, type Sealed, unseal } from "../seals";

export function findCookie({ headers }: IncomingMessage, kind: CookieKind): string | undefined {
  const start = `${cookieNameOf(kind)}=`;
  // Of two with one name, Next takes the last.
  const pair = headers.cookie?.split(/; */).findLast((each) => each.startsWith(start));
  return pair?.slice(start.length);
}

export function openCookie(request: IncomingMessage, kind: CookieKind): Promise<Sealed | undefined> {
  return unseal(kind, findCookie(request, kind));
}
