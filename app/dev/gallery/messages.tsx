import { Email } from "@/components/emails/email";
import { compose } from "@/lib/delivery/compose";
import type { Context } from "@/lib/flows/context";
import type { Channel, EmailProps, Message, Template } from "@/lib/rules/message";

const sampleLink = (page: string): string => `https://help.example.com/${page}?token=${"x".repeat(22)}`;

const sampleTemplates: Record<Template["kind"], Template> = {
  code: { kind: "code", code: "7K2M9XQ4", minutes: 10 },
  "password-changed": { kind: "password-changed" },
  "questions-changed": { kind: "questions-changed" },
  "answers-failed": { kind: "answers-failed" },
  "pass-requested": { kind: "pass-requested", link: sampleLink("cancel-pass"), hours: 24 },
  pass: { kind: "pass", code: "7K2M9XQ4HT3B", link: sampleLink("cancel-pass") },
  "pass-issued": { kind: "pass-issued" },
  "pause-link": { kind: "pause-link", link: sampleLink("unpause"), hours: 2 },
};

export const sampleKinds: string[] = Object.keys(sampleTemplates);

/** One message of each kind. */
export async function composeSamples(context: Context, channel: Channel): Promise<Message[]> {
  // Next refuses a static import of this module.
  const { renderToStaticMarkup } = await import("react-dom/server");
  // The gallery may be open under another name than APP_URL's, such as localhost, and loads only its own pictures.
  const pathOf = (url?: string): string | undefined => url && new URL(url).pathname;
  const render = ({ logoUrl, wordmarkUrl, ...props }: EmailProps): string => {
    const email = <Email {...props} logoUrl={pathOf(logoUrl)} wordmarkUrl={pathOf(wordmarkUrl)} />;
    return `<!doctype html>${renderToStaticMarkup(email)}`;
  };
  return Object.values(sampleTemplates).map((template) =>
    compose(context, render, { channel, to: "" }, context.language, template),
  );
}
