import { Email } from "@/components/emails/email";
import type { Context } from "@/lib/context";
import { compose, type EmailProps } from "@/lib/delivery/compose";
import type { Channel, Content, Message } from "@/lib/delivery/message";

const sampleContents: Record<Content["kind"], Content> = {
  code: { kind: "code", code: "7K2M9XQ4", minutes: 10 },
  "password-changed": { kind: "password-changed" },
  "questions-changed": { kind: "questions-changed" },
  "answers-failed": { kind: "answers-failed" },
};

/** One message of each kind. */
export async function composeSamples(context: Context, channel: Channel): Promise<Message[]> {
  // Next refuses a static import of this module.
  const { renderToStaticMarkup } = await import("react-dom/server");
  const render = (props: EmailProps): string =>
    `<!doctype html>${renderToStaticMarkup(<Email {...props} />)}`;
  return Object.values(sampleContents).map((content) =>
    compose(context, render, { channel, to: "", language: context.language, content }),
  );
}
