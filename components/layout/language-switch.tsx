import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { type Language, languageNames } from "@/lib/rules/languages";
import { useTranslations } from "../translations";
import { LanguageLink } from "../ui/language-link";

export function LanguageSwitch({ languages }: { languages: Language[] }): ReactNode {
  const t = useTranslations("site");
  const current = useLocale();
  return (
    <details className="languages">
      <summary>
        <span className="unseen">{t("language")} </span>
        {languageNames[current]}
      </summary>
      <div>
        {languages.map((language) => (
          <LanguageLink key={language} lang={language} aria-current={language === current || undefined}>
            {languageNames[language]}
          </LanguageLink>
        ))}
      </div>
    </details>
  );
}
