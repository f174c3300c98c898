import { formatCode } from "@/lib/base/code";
import type { BaseServices } from "@/lib/base/services";
import { wordsIn } from "@/lib/base/wording/wording";
import { siteUrl } from "@/lib/rules/base-path";
import { linksIn } from "@/lib/rules/brand";
import { directionOf, type Language } from "@/lib/rules/languages";
import type { Destination, EmailProps, Message, Template } from "@/lib/rules/message";
import { textIn } from "@/lib/rules/texts";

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
  const { t } = wordsIn(wording, language);
  const code = "code" in template ? formatCode(template.code) : undefined;
  const link = "link" in template ? template.link : undefined;
  const values = {
    code: code ?? "",
    link: link ?? "",
    minutes: "minutes" in template ? Math.ceil(template.minutes) : 0,
    hours: "hours" in template ? Math.ceil(template.hours) : 0,
  };

  if (channel === "sms") {
    // A last line of "@host #code" lets a phone offer the code to that site alone.
    const text = [t(`sms.${kind}`, values), kind === "code" && `@${appUrl.hostname} #${code}`]
      .filter(Boolean)
      .join("\n\n");
    return { channel, to, kind, subject: "", text, code, link };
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
  const button =
    "link" in template ? { label: t(`email.${template.kind}.action`), url: template.link } : undefined;
  const links = linksIn(language, [...brand.links.header, ...brand.links.footer]).map(({ label, url }) => ({
    label,
    url: new URL(url, appUrl).href,
  }));
  const legal = brand.legal && textIn(brand.legal, language);
  const text = [
    words.heading,
    words.lead,
    code,
    button && `${button.label}\n${button.url}`,
    words.advice,
    words.support,
    links.map(({ label, url }) => `${label}: ${url}`).join("\n"),
    legal,
  ]
    .filter(Boolean)
    .join("\n\n");
  const logoUrl = brand.emailLogo && siteUrl(appUrl, "/brand/email-logo");
  const wordmarkUrl = brand.emailWordmark && siteUrl(appUrl, "/brand/email-wordmark");
  const html = renderEmail({ ...words, language, brand, logoUrl, wordmarkUrl, links, legal, code, button });
  return { channel, to, kind, subject: words.subject, text, html, code, link };
}
