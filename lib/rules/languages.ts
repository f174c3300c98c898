export const languages = ["en", "es", "fr", "de", "pt", "ja", "zh", "ar"] as const;
export type Language = (typeof languages)[number];

/** Each in its own words, for someone who cannot read the page that they are on. */
export const languageNames: Record<Language, string> = {
  en: "English",
  es: "Español",
  fr: "Français",
  de: "Deutsch",
  pt: "Português",
  ja: "日本語",
  zh: "简体中文",
  ar: "العربية",
};

export function directionOf(language: Language): "ltr" | "rtl" {
  return language === "ar" ? "rtl" : "ltr";
}

/** Reads "pt-BR" and "PT_br" as "pt". */
export function findLanguage(
  tag: string | null | undefined,
  among: readonly Language[],
): Language | undefined {
  const [wanted] = tag?.toLowerCase().split(/[-_]/) ?? [];
  return among.find((language) => language === wanted);
}
