import type { Pair } from "./colors";
import { type Texts, textIn } from "./texts";

/** Each key of the config that names a picture, with the name that it is served under, below /brand/. */
export const brandPictures = {
  logo: "logo",
  darkLogo: "dark-logo",
  wordmark: "wordmark",
  darkWordmark: "dark-wordmark",
  emailLogo: "email-logo",
  emailWordmark: "email-wordmark",
} as const;

export type BrandPicture = keyof typeof brandPictures;

export type Link<Text = string> = { label: Text; url: string };

/** The company's look and contacts. Pictures, `stylesheet` and `assets` are absolute paths. */
export type Brand = Partial<Record<BrandPicture, string>> & {
  name: string;
  stylesheet?: string;
  assets?: string;
  colors: { primary?: Pair; masthead?: Pair };
  support: { phone?: string; email?: string; url?: string };
  links: Record<"header" | "footer", Link<Texts>[]>;
  legal?: Texts;
};

export function linksIn(language: string, links: Link<Texts>[]): Link[] {
  return links.map(({ label, url }) => ({ label: textIn(label, language), url }));
}
