import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { type Brand, linksIn } from "@/lib/rules/brand";
import type { NamedLanguage } from "@/lib/rules/languages";
import { textIn } from "@/lib/rules/texts";
import { useTranslations } from "../translations";
import { ReloadOnBack } from "../ui/reload-on-back";
import { BrandMark } from "./brand-mark";
import { LanguageSwitch } from "./language-switch";
import { Links } from "./links";
import { Support } from "./support";

type Props = { brand: Brand; languages: NamedLanguage[]; isDemo: boolean; children: ReactNode };

export function Site({ brand, languages, isDemo, children }: Props): ReactNode {
  const t = useTranslations("site");
  const language = useLocale();
  return (
    <>
      <header className="masthead">
        <a className="skip-link" href="#main">
          {t("skip")}
        </a>
        <BrandMark brand={brand} />
        {languages.length > 1 && <LanguageSwitch languages={languages} />}
        {brand.links.header.length > 0 && (
          <nav aria-label={brand.name}>
            <Links links={linksIn(language, brand.links.header)} />
          </nav>
        )}
      </header>
      <main id="main">{children}</main>
      <Support contacts={brand.support}>
        <Links links={linksIn(language, brand.links.footer)} />
        {brand.legal && <p className="legal">{textIn(brand.legal, language)}</p>}
        {isDemo && (
          <p className="contacts" lang="en">
            <a href={sitePath("/dev/inbox")} target="_blank" rel="noopener">
              Demo inbox
            </a>
            <a href={sitePath("/dev/gallery")}>Gallery</a>
            <a href={sitePath("/desk")}>Help desk</a>
          </p>
        )}
      </Support>
      <ReloadOnBack />
    </>
  );
}
