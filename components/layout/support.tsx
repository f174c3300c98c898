import type { ReactNode } from "react";
import type { Brand } from "@/lib/rules/brand";
import { useTranslations } from "../translations";

type Props = { contacts: Brand["support"]; children: ReactNode };

export function Support({ contacts: { phone, email, url }, children }: Props): ReactNode {
  const t = useTranslations("support");
  return (
    <footer className="support">
      <h2>{t("heading")}</h2>
      <p className="contacts">
        {phone && (
          <a href={`tel:${phone.replace(/[^\d+]/g, "")}`} dir="ltr">
            {phone}
          </a>
        )}
        {email && <a href={`mailto:${email}`}>{email}</a>}
        {url && <a href={url}>{t("visit")}</a>}
        {!phone && !email && !url && t("usualWay")}
      </p>
      <p>{t("warning")}</p>
      {children}
    </footer>
  );
}
