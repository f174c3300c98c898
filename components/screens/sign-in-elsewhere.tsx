import type { ReactNode } from "react";
import { Card } from "../layout/card";
import { useTranslations } from "../translations";
import { Heading } from "../ui/heading";

/** Regain's own sign-in is off, and the company has not said where its own is. */
export function SignInElsewhere(): ReactNode {
  const t = useTranslations("signIn");
  return (
    <Card>
      <Heading>{t("title")}</Heading>
      <p className="lead">{t("elsewhere")}</p>
    </Card>
  );
}
