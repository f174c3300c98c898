import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Heading } from "../ui/heading";

export function DoneScreen(): ReactNode {
  const t = useTranslations("done");
  return (
    <div className="success">
      <Heading>{t("title")}</Heading>
      <p className="lead">{t("lead")}</p>
      <a className="button" href="/sign-in">
        {t("signIn")}
      </a>
    </div>
  );
}
