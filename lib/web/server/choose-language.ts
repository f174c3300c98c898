import type { IncomingMessage, ServerResponse } from "node:http";
import Negotiator from "negotiator";
import { knownLanguages } from "@/lib/base/wording/layers";
import type { Services } from "@/lib/flows/context";
import { findLanguage, type Language } from "@/lib/rules/languages";

const cookieSeconds = 365 * 24 * 60 * 60;

/** The customer's own choice, else the browser's, else the first that the company offers. */
export function chooseLanguage({ config }: Services, request: IncomingMessage): Language {
  const chosen = /(?:^|;\s*)regain_language=([\w-]+)/.exec(request.headers.cookie ?? "")?.[1];
  for (const tag of [chosen, ...new Negotiator(request).languages()]) {
    const language = findLanguage(tag, config.languages);
    if (language) return language;
  }
  return config.languages[0];
}

/** The gallery's `?language=` applies to one request. Unlike `?lang=`, it sets no cookie. */
export function previewedLanguage({ config }: Services, { url }: IncomingMessage): Language | undefined {
  return findLanguage(new URL(`http://host${url}`).searchParams.get("language"), knownLanguages(config));
}

/** Answers `?lang=` on any page: stores the choice in a cookie and redirects to that page. False if it did not. */
export function switchLanguage(
  { config, appUrl }: Services,
  request: IncomingMessage,
  response: ServerResponse,
): boolean {
  const { searchParams, pathname } = new URL(`http://host${request.url}`);
  const language = findLanguage(searchParams.get("lang"), config.languages);
  if (!language) return false;
  searchParams.delete("lang");
  const secure = appUrl.protocol === "https:" ? "; Secure" : "";
  response.writeHead(303, {
    // A browser reads //name as another host, so leading slashes are reduced to one.
    location: pathname.replace(/^\/+/, "/") + (searchParams.size > 0 ? `?${searchParams}` : ""),
    "set-cookie": `regain_language=${language}; Path=/; Max-Age=${cookieSeconds}; HttpOnly; SameSite=Lax${secure}`,
  });
  response.end();
  return true;
}
