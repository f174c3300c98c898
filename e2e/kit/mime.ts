import type { Mail } from "./mail";

type Part = { header(name: string): string; body: string };

/** Enough of MIME for the mail that Regain sends, which is all UTF-8. `raw` has one character a byte. */
export function parseMail(raw: string): Mail {
  const mail = splitPart(raw);
  return { subject: decodeHeader(mail.header("subject")), text: findText(mail) ?? "" };
}

function splitPart(raw: string): Part {
  const [head = "", ...rest] = raw.split("\r\n\r\n");
  const unfolded = head.replace(/\r\n(?=[ \t])/g, "");
  return {
    header: (name) => new RegExp(`^${name}:[ \\t]*(.*)`, "im").exec(unfolded)?.[1] ?? "",
    body: rest.join("\r\n\r\n"),
  };
}

function findText({ header, body }: Part): string | undefined {
  const type = header("content-type") || "text/plain";
  const boundary = /boundary="?([^";]+)/i.exec(type)?.[1];
  if (boundary) {
    const parts = `\r\n${body}`.split(`\r\n--${boundary}`).slice(1, -1);
    return parts.map((part) => findText(splitPart(part))).find((text) => text !== undefined);
  }
  if (!/^text\/plain/i.test(type)) return undefined;
  const encoding = header("content-transfer-encoding").toLowerCase();
  if (encoding === "base64") return Buffer.from(body, "base64").toString();
  return toUtf8(encoding === "quoted-printable" ? unquote(body) : body);
}

/** A long header is several encoded words, and the spaces between them are not part of it. */
function decodeHeader(value: string): string {
  const bytes = value.replace(/=\?[^?]+\?([bq])\?([^?]*)\?=(?:\s+(?==\?))?/gi, (_, encoding, text) =>
    /b/i.test(encoding) ? Buffer.from(text, "base64").toString("latin1") : unquote(text.replaceAll("_", " ")),
  );
  return toUtf8(bytes);
}

function unquote(text: string): string {
  return text
    .replaceAll("=\r\n", "")
    .replace(/=([0-9A-F]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function toUtf8(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}
