import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";

/**
 * The server makes requests to itself: for a page to keep, and for the page that follows an action, which Next
 * fetches with a copy of the action's headers. A random value that no client can guess marks both.
 */
export const ownMark = { "x-regain-own": randomUUID() };

export function isOwnRequest({ headers }: IncomingMessage): boolean {
  return headers["x-regain-own"] === ownMark["x-regain-own"];
}
