import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Language, languageNames } from "@/lib/language/languages";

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
          <a
            key={language}
            href={`?lang=${language}`}
            lang={language}
            aria-current={language === current || undefined}
          >
            {languageNames[language]}
          </a>
        ))}
      </div>
    </details>
  );
}
