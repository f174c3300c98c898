import type { ReactNode } from "react";
import type { Brand } from "@/lib/rules/brand";
import { useTranslations } from "../translations";
import { PhoneLink } from "../ui/phone-link";

type Props = { contacts: Brand["support"]; children: ReactNode };

export function Support({ contacts: { phone, email, url }, children }: Props): ReactNode {
  const t = useTranslations("support");
  return (
    <footer className="support">
      <h2>{t("heading")}</h2>
      <p className="contacts">
        {phone && <PhoneLink phone={phone} />}
        {email && <a href={`mailto:${email}`}>{email}</a>}
        {url && <a href={url}>{t("visit")}</a>}
        {!phone && !email && !url && t("usualWay")}
      </p>
      <p>{t("warning")}</p>
      {children}
    </footer>
  );
}
