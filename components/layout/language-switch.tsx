import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import type { NamedLanguage } from "@/lib/rules/languages";
import { useTranslations } from "../translations";
import { LanguageLink } from "../ui/language-link";

export function LanguageSwitch({ languages }: { languages: NamedLanguage[] }): ReactNode {
  const t = useTranslations("site");
  const current = useLocale();
  return (
    <details className="languages">
      <summary>
        <span className="unseen">{t("language")} </span>
        {languages.find(({ language }) => language === current)?.name ?? current}
      </summary>
      <div>
        {languages.map(({ language, name }) => (
          <LanguageLink key={language} lang={language} aria-current={language === current || undefined}>
            {name}
          </LanguageLink>
        ))}
      </div>
    </details>
  );
}
