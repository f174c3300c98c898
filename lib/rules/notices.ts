import type { Reason } from "./outcome";

/** Why a visitor was sent to another page than the one they asked for. It travels in the URL, as no cookie may be kept. */
const notices = {
  cookies: "recovery.noCookie",
  ended: "recovery.ended",
  expired: "recovery.expired",
  replaced: "form.replaced",
} satisfies Record<string, Reason>;

export type Notice = keyof typeof notices;

export function withNotice(path: string, notice: Notice | undefined): string {
  return notice ? `${path}?notice=${notice}` : path;
}

/** Anyone can write a URL, so what is not on the list is ignored. */
export function reasonOfNotice(notice: unknown): Reason | undefined {
  return typeof notice === "string" && Object.hasOwn(notices, notice) ? notices[notice as Notice] : undefined;
}
