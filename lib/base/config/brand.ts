import { z } from "zod";
import { contrast, legibleContrast, lighten, nearestLegible, type Pair, surfaces } from "@/lib/rules/colors";
import { httpUrl, texts } from "./values";

const hex = z.string().regex(/^#[0-9a-f]{6}$/i, "must be a colour such as #0b57c2");

/** One colour, from which the dark theme's is derived, or one for each theme. */
function color(forDark: (light: string) => string): z.ZodType<Pair, string | Pair> {
  return z
    .union(
      [hex, z.strictObject({ light: hex, dark: hex })],
      'must be a colour such as #0b57c2, or { "light", "dark" }',
    )
    .transform((given) => (typeof given === "string" ? { light: given, dark: forDark(given) } : given));
}

function checkContrast(pair: Pair, context: z.RefinementCtx): void {
  for (const theme of ["light", "dark"] as const) {
    const measured = contrast(pair[theme], surfaces[theme]);
    if (measured >= legibleContrast) continue;
    // Rounded down, so that 4.499 is not reported as 4.50.
    const shown = (Math.floor(measured * 100) / 100).toFixed(2);
    context.addIssue(
      `is the colour of links, and needs a contrast of ${legibleContrast} against the page. In the ${theme} theme, ` +
        `${pair[theme]} has ${shown}. The nearest that passes is ${nearestLegible(pair[theme], surfaces[theme])}`,
    );
  }
}

const picture = z
  .string()
  .regex(/\.(svg|png|jpe?g)$/i, "must be an SVG, PNG or JPEG file")
  .optional();
const emailPicture = z
  .string()
  .regex(/\.(png|jpe?g)$/i, "must be a PNG or JPEG file, as mail clients drop SVG")
  .optional();

const linkUrl = z
  .string()
  .regex(
    /^(https?:\/\/|mailto:|tel:|\/(?![/\\]))\S*$/,
    "must start with https://, http://, mailto:, tel: or one /",
  )
  .refine((url) => URL.canParse(url, "https://example.com"), "is not a URL");
const links = z
  .array(z.strictObject({ label: texts(60), url: linkUrl }))
  .max(12)
  .default([]);

export const brandSchema = z.strictObject({
  name: z
    .string()
    .regex(/^\P{Cc}{1,60}$/u, "must be one line of 1 to 60 characters")
    .default("Regain")
    .describe("The company's name."),
  logo: picture.describe("An SVG, PNG or JPEG file for pages."),
  darkLogo: picture.describe("The logo in the dark theme."),
  wordmark: picture.describe("A picture that replaces the name in the top bar."),
  darkWordmark: picture.describe("The wordmark in the dark theme."),
  emailLogo: emailPicture.describe("A PNG or JPEG logo for email."),
  emailWordmark: emailPicture.describe("A PNG or JPEG wordmark for email."),
  stylesheet: z
    .string()
    .optional()
    .describe("A CSS file that is loaded after the theme. Email does not take it."),
  assets: z
    .string()
    .optional()
    .describe("A folder of fonts and pictures of up to 10 MB each, served at `/brand/assets/`."),
  links: z
    .strictObject({
      header: links.describe(
        'Up to 12 of `{ "label", "url" }`, for the top of each page and the foot of each email.',
      ),
      footer: links.describe("Links for the foot of pages and emails."),
    })
    .prefault({}),
  legal: texts(2000).optional().describe("A text under the footer's links."),
  colors: z
    .strictObject({
      primary: color(lighten)
        .superRefine(checkContrast)
        .optional()
        .describe(
          "Links and buttons. It needs a contrast of 4.5 against the page. From a single colour, the dark theme's is derived.",
        ),
      masthead: color((light) => light)
        .optional()
        .describe("The top bar."),
    })
    .prefault({}),
  support: z
    .strictObject({
      phone: z.string().min(1).optional().describe("The support number, on pages and in email."),
      email: z.email().optional().describe("The support address."),
      url: httpUrl.optional().describe("The support page."),
    })
    .prefault({}),
});
