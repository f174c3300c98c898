import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { Brand } from "@/lib/rules/brand";
import type { NamedLanguage } from "@/lib/rules/languages";
import { useTranslations } from "../translations";
import { ReloadOnBack } from "../ui/reload-on-back";
import { LanguageSwitch } from "./language-switch";
import { Support } from "./support";

type Props = { brand: Brand; languages: NamedLanguage[]; isDemo: boolean; children: ReactNode };

export function Site({ brand, languages, isDemo, children }: Props): ReactNode {
  const t = useTranslations("site");
  return (
    <>
      <header className="masthead">
        <a className="skip-link" href="#main">
          {t("skip")}
        </a>
        <p className="brand">
          {/* biome-ignore lint/performance/noImgElement: the logo is the company's own file, served as it is */}
          {brand.logo && <img src={sitePath("/brand/logo")} alt="" />}
          <span>{brand.name}</span>
        </p>
        {languages.length > 1 && <LanguageSwitch languages={languages} />}
      </header>
      <main id="main">{children}</main>
      <Support contacts={brand.support}>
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
