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
    .default("Regain"),
  logo: picture,
  darkLogo: picture,
  wordmark: picture,
  darkWordmark: picture,
  emailLogo: emailPicture,
  emailWordmark: emailPicture,
  stylesheet: z.string().optional(),
  assets: z.string().optional(),
  links: z.strictObject({ header: links, footer: links }).prefault({}),
  legal: texts(2000).optional(),
  colors: z
    .strictObject({
      primary: color(lighten).superRefine(checkContrast).optional(),
      masthead: color((light) => light).optional(),
    })
    .prefault({}),
  support: z
    .strictObject({
      phone: z.string().min(1).optional(),
      email: z.email().optional(),
      url: httpUrl.optional(),
    })
    .prefault({}),
});
