import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import type { NamedLanguage } from "@/lib/rules/languages";
import { useTranslations } from "../translations";
import { LanguageLinks } from "../ui/language-links";

export function LanguageSwitch({ languages }: { languages: NamedLanguage[] }): ReactNode {
  const t = useTranslations("site");
  const current = useLocale();
  const names = Object.fromEntries(languages.map(({ language, name }) => [language, name]));
  return (
    <details className="languages">
      <summary>
        <span className="unseen">{t("language")} </span>
        {names[current] ?? current}
      </summary>
      <div>
        <LanguageLinks names={names} current={current} />
      </div>
    </details>
  );
}
