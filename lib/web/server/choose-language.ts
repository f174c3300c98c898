import type { IncomingMessage, ServerResponse } from "node:http";
import Negotiator from "negotiator";
import type { Services } from "@/lib/flows/context";
import { findLanguage, type Language, languages } from "@/lib/rules/languages";

const cookieSeconds = 365 * 24 * 60 * 60;

/** The customer's own choice, else the browser's, else the first that the company offers. */
export function chooseLanguage({ config }: Services, request: IncomingMessage): Language {
  const chosen = /(?:^|;\s*)regain_language=(\w+)/.exec(request.headers.cookie ?? "")?.[1];
  const wishes = [chosen, ...new Negotiator(request).languages()];
  return wishes.map((tag) => findLanguage(tag, config.languages)).find(Boolean) ?? config.languages[0];
}

/** The gallery's `?language=` holds for one request, and leaves the designer's own choice alone. */
export function previewedLanguage({ url }: IncomingMessage): Language | undefined {
  return findLanguage(new URL(`http://host${url}`).searchParams.get("language"), languages);
}

/** `?lang=` on any page remembers the choice and leads back to that page. False if there is none. */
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
    // Two leading slashes would name another host.
    location: pathname.replace(/^\/+/, "/") + (searchParams.size > 0 ? `?${searchParams}` : ""),
    "set-cookie": `regain_language=${language}; Path=/; Max-Age=${cookieSeconds}; HttpOnly; SameSite=Lax${secure}`,
  });
  response.end();
  return true;
}
