import type { Mail, Mailbox } from "./mail";
import { noAnswer } from "./no-answer";

type Summary = { ID: string; To: { Address: string }[] | null };

/** Reads Mailpit through its API. `url` is that of its web page, with `user:password@` if it asks for one. */
export function mailpit(url: string): Mailbox {
  const { origin, pathname, username, password } = new URL(url);
  const root = origin + pathname.replace(/\/$/, "");
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString("base64");
  const headers = username ? { authorization: `Basic ${login}` } : undefined;

  async function get<Reply>(path: string): Promise<Reply> {
    const response = await fetch(`${root}/api/v1/${path}`, { headers }).catch(({ cause }) => {
      throw noAnswer("Mailpit", root, `Start it, or correct its URL (${cause?.code ?? cause?.message}).`);
    });
    if (!response.ok) throw new Error(`Mailpit answered ${response.status} at ${response.url}`);
    return response.json();
  }

  async function read({ ID }: Summary): Promise<Mail> {
    const { Subject, Text } = await get<{ Subject: string; Text: string }>(`message/${ID}`);
    return { subject: Subject, text: Text };
  }

  return {
    async mailTo(address) {
      const query = new URLSearchParams({ query: `to:"${address}"`, limit: "1000" });
      const { messages } = await get<{ messages: Summary[] }>(`search?${query}`);
      // The search also finds addresses that merely contain this one, and lists the newest first.
      const own = messages.filter(({ To }) =>
        To?.some(({ Address }) => Address.toLowerCase() === address.toLowerCase()),
      );
      return Promise.all(own.reverse().map(read));
    },
  };
}
