import { statSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import type { Brand } from "@/lib/rules/brand";
import { contrast, lighten, type Pair, surfaces } from "@/lib/rules/colors";
import { httpUrl } from "./values";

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

export const brandSchema = z.strictObject({
  name: z
    .string()
    .regex(/^\P{Cc}{1,60}$/u, "must be one line of 1 to 60 characters")
    .default("Regain"),
  logo: z
    .string()
    .regex(/\.(svg|png|jpe?g)$/i, "must be an SVG, PNG or JPEG file")
    .optional(),
  emailLogo: z
    .string()
    .regex(/\.(png|jpe?g)$/i, "must be a PNG or JPEG file, as mail clients drop SVG")
    .optional(),
  stylesheet: z.string().optional(),
  colors: z
    .strictObject({
      primary: color(lighten)
        .refine(
          ({ light, dark }) => contrast(light, surfaces.light) >= 4.5 && contrast(dark, surfaces.dark) >= 4.5,
          "is the colour of links, and needs a contrast of 4.5 against the page in both themes",
        )
        .optional(),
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

const largestBytes = 1024 * 1024;

/** Makes the brand's paths absolute, and returns what is wrong with them. */
export function locateBrandFiles(brand: Brand, configFolder: string): string[] {
  return (["logo", "emailLogo", "stylesheet"] as const).flatMap((key) => {
    const named = brand[key];
    if (!named) return [];
    const path = resolve(configFolder, named);
    brand[key] = path;
    const file = statSync(path, { throwIfNoEntry: false });
    if (!file?.isFile()) return `brand.${key}: there is no file at ${path}`;
    return file.size > largestBytes ? `brand.${key}: is larger than 1 MB` : [];
  });
}
