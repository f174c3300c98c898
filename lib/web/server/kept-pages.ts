import type { IncomingMessage, ServerResponse } from "node:http";
import QuickLRU from "quick-lru";
import type { Services } from "@/lib/flows/context";
import type { Language } from "@/lib/rules/languages";
import { pausedFor } from "@/lib/rules/outcome";
import { chooseDateOrder } from "../date-order";
import { keptHeader, languageHeader } from "../trusted-headers";
import { ownMark } from "./own-requests";
import { nonceOf } from "./security-headers";

/** Answers with a page that holds nothing of one visitor's. It is drawn once a minute, not for each request. */
export type SendKeptPage = (
  request: IncomingMessage,
  response: ServerResponse,
  page: { path: string; pausedSeconds?: number },
) => Promise<void>;

const drawSeconds = 10;

/** `siteUrl` is where this instance can reach itself. */
export function keepPages({ config }: Services, siteUrl: string): SendKeptPage {
  const pages = new QuickLRU<string, Promise<string[]>>({ maxSize: 100, maxAge: 60_000 });

  return async (request, response, { path, pausedSeconds = 0 }) => {
    const language = request.headers[languageHeader] as Language;
    const preferred = request.headers["accept-language"] ?? "";
    const dateOrder = chooseDateOrder({ config, language }, preferred);
    const key = JSON.stringify([path, language, dateOrder, pausedFor(pausedSeconds)]);
    let page = pages.get(key);
    if (!page) {
      page = draw(siteUrl + path, {
        cookie: `regain_language=${language}`,
        "accept-language": preferred,
        [keptHeader]: `${pausedSeconds}`,
      });
      pages.set(key, page);
      page.catch(() => pages.delete(key));
    }
    // A nonce that served twice could be learnt, and so would protect nothing.
    const html = (await page).join(nonceOf(String(response.getHeader("content-security-policy"))));
    response.setHeader("content-type", "text/html; charset=utf-8").end(html);
  };
}

/** The page's text between its nonces. */
async function draw(url: string, headers: Record<string, string>): Promise<string[]> {
  const reply = await fetch(url, {
    headers: { ...headers, ...ownMark, "accept-encoding": "identity" },
    redirect: "error",
    signal: AbortSignal.timeout(drawSeconds * 1000),
  });
  const html = await reply.text();
  if (!reply.headers.get("content-type")?.startsWith("text/html")) throw new Error(`${url} gave no page`);
  return html.split(nonceOf(reply.headers.get("content-security-policy") ?? ""));
}
