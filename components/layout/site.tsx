import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Brand } from "@/lib/config/brand";
import { ReloadOnBack } from "../ui/reload-on-back";
import { Support } from "./support";

type Props = { brand: Brand; isDemo: boolean; children: ReactNode };

export function Site({ brand, isDemo, children }: Props): ReactNode {
  const t = useTranslations("site");
  return (
    <>
      <header className="masthead">
        <a className="skip-link" href="#main">
          {t("skip")}
        </a>
        <p className="brand">{brand.name}</p>
        {isDemo && (
          <a href="/dev/inbox" target="_blank" rel="noopener">
            {t("demoInbox")}
          </a>
        )}
      </header>
      <main id="main">{children}</main>
      <Support contacts={brand.support} />
      <ReloadOnBack />
    </>
  );
}
