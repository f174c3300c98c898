import type { Mailbox } from "../kit";
import { type HttpStandIn, serveOnLoopback } from "./http";

export const mailpitLogin = "qa:p%40ss";

/** The search and message calls of Mailpit's API, behind its basic login, over the mail in `store`. */
export function startMailpit(store: Mailbox): Promise<HttpStandIn> {
  const messages: { ID: string; To: object[]; Subject: string; Text: string }[] = [];
  return serveOnLoopback(async ({ path, headers }) => {
    if (headers.authorization !== `Basic ${btoa(decodeURIComponent(mailpitLogin))}`) return { status: 401 };
    const { pathname, searchParams } = new URL(path, "http://localhost");
    if (pathname !== "/api/v1/search") {
      const message = messages.find(({ ID }) => pathname === `/api/v1/message/${ID}`);
      return { status: message ? 200 : 404, json: message };
    }
    const address = /^to:"(.+)"$/.exec(searchParams.get("query") ?? "")?.[1];
    if (!address) return { status: 400 };
    const found = [];
    // Mailpit's search matches any part of an address.
    for (const Address of [address, `x${address}`]) {
      for (const { subject: Subject, text: Text } of await store.mailTo(Address)) {
        const summary = { ID: `id${messages.length}`, To: [{ Name: "", Address }], Subject };
        messages.push({ ...summary, Text });
        found.unshift(summary);
      }
    }
    return { status: 200, json: { messages: found } };
  });
}
