import { formatCode } from "@/lib/base/code";
import type { BaseServices } from "@/lib/base/services";
import { directionOf, type Language } from "@/lib/rules/languages";
import type { Destination, EmailProps, Message, Template } from "@/lib/rules/message";

/** Handed in by the command, so that lib does not depend on components. */
export type RenderEmail = (props: EmailProps) => string;

export function compose(
  { config, appUrl, wording }: Pick<BaseServices, "config" | "appUrl" | "wording">,
  renderEmail: RenderEmail,
  { channel, to }: Destination,
  language: Language,
  template: Template,
): Message {
  const { brand } = config;
  const { kind } = template;
  const { t } = wording[language];
  const code = kind === "code" ? formatCode(template.code) : undefined;
  const minutes = kind === "code" ? Math.ceil(template.minutes) : 0;
  const values = { code: code ?? "", minutes };

  if (channel === "sms") {
    // A last line of "@host #code" lets a phone offer the code to that site alone.
    const text = [t(`sms.${kind}`, values), code && `@${appUrl.hostname} #${code}`]
      .filter(Boolean)
      .join("\n\n");
    return { channel, to, kind, subject: "", text, code };
  }

  // Right-to-left text would reverse the groups of a phone number. Unicode isolates keep their order.
  const isolate = (text: string): string => (directionOf(language) === "rtl" ? `\u2066${text}\u2069` : text);
  const contacts = Object.values(brand.support).map(isolate).join(" · ");
  const words = {
    subject: t(`email.${kind}.subject`, values),
    heading: t(`email.${kind}.heading`, values),
    lead: t(`email.${kind}.lead`, values),
    advice: t(`email.${kind}.advice`, values),
    support: contacts ? t("email.support", { contacts }) : t("support.usualWay"),
  };
  const text = [words.heading, words.lead, code, words.advice, words.support].filter(Boolean).join("\n\n");
  const logoUrl = brand.emailLogo && `${appUrl.href.replace(/\/$/, "")}/brand/email-logo`;
  const html = renderEmail({ ...words, language, brand, logoUrl, code });
  return { channel, to, kind, subject: words.subject, text, html, code };
}
