import { expect, test } from "vitest";
import { recogniseMail } from "@/e2e/kit/mail";
import { configSchema } from "@/lib/base/config/config";
import { wordingForKit } from "@/lib/base/kit-wording";
import { prepareWording } from "@/lib/base/wording/wording";
import { compose } from "@/lib/delivery/compose";
import { languages } from "@/lib/rules/languages";
import type { Template } from "@/lib/rules/message";

const links = { footer: [{ label: "Privacy", url: "https://example.com/privacy" }] };
const config = configSchema.parse({ brand: { name: "Müller & Söhne (UK)", links } });
const services = { config, appUrl: new URL("https://example.com"), wording: prepareWording(config) };
const wordings = languages.map((language) => wordingForKit(services, language));

const link = "https://example.com/cancel-pass?token=a-b_c";
const templates: Template[] = [
  { kind: "code", code: "AB12CD34", minutes: 10 },
  { kind: "code", code: "AB12CD34EF", minutes: 10 },
  { kind: "pass", code: "AB12CD34EF56", link },
  { kind: "pass-requested", link, hours: 24 },
  { kind: "pause-link", link, hours: 1 },
  { kind: "password-changed" },
  { kind: "questions-changed" },
  { kind: "answers-failed" },
  { kind: "pass-issued" },
];

test.each(languages)("on staging, the kit reads the kind, code and link of every email in %s", (language) => {
  const to = "ana@example.com";
  for (const template of templates) {
    const mail = compose(services, () => "", { channel: "email", to }, language, template);
    const { kind, code = null, link = null } = mail;
    expect.soft(recogniseMail(to, mail, wordings)).toMatchObject({ kind, code, link });
  }
});
