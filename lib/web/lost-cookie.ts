import type { Notice } from "@/lib/rules/notices";
import { sharedServices } from "./shared-services";

/**
 * For a page that needs a cookie. Whoever was led there by one of our own pages has been given it, so if
 * it is missing, their browser did not keep it. Whoever came by a bookmark needs no explanation.
 */
export function noticeOfLostCookie(
  headers: Pick<Headers, "get">,
  token: string | undefined,
): Notice | undefined {
  const isFromOurPage =
    headers.get("sec-fetch-site") === "same-origin" ||
    URL.parse(headers.get("referer") ?? "")?.origin === sharedServices().appUrl.origin;
  return !token && isFromOurPage ? "cookies" : undefined;
}
