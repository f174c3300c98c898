import type { CapturedMessage } from "./demo";
import type { MessageKind } from "./names";
import type { Wording } from "./wording";

/** `text` is the plain-text part, decoded. */
export type Mail = { subject: string; text: string };

/** Where staging's email ends up. */
export type Mailbox = {
  /** Oldest first. */
  mailTo(address: string): Promise<Mail[]>;
};

/** Tells the kind from the subject, in any language. Undefined for mail that is not Regain's. */
export function recogniseMail(to: string, mail: Mail, wordings: Wording[]): CapturedMessage | undefined {
  const kind = wordings
    .flatMap(({ messages }) => Object.entries(messages))
    .find(([key, text]) => /^email\..+\.subject$/.test(key) && text === mail.subject)?.[0]
    .split(".")[1] as MessageKind | undefined;
  if (!kind) return undefined;
  const text = mail.text.replaceAll("\r\n", "\n");
  // A code and a link each have a line to themselves.
  const code = /^[0-9A-Z]{4}(-[0-9A-Z]{1,4})+$/m.exec(text)?.[0] ?? null;
  const link = /^https?:\/\/\S+$/m.exec(text)?.[0] ?? null;
  return { to, channel: "email", kind, subject: mail.subject, text, code, link };
}
