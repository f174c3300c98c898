import type { ReactNode } from "react";
import { Card } from "../layout/card";
import { useTranslations } from "../translations";
import { ActionButton, type ButtonAction } from "../ui/action-button";
import { Heading } from "../ui/heading";

type Props = {
  topic: `${"cancelPass" | "pauseLink"}.confirm`;
  action: ButtonAction;
  hidden?: Record<string, string>;
};

/** The page that a mailed link opens. Only its button acts. */
export function ConfirmScreen({ topic, action, hidden }: Props): ReactNode {
  const t = useTranslations(topic);
  return (
    <Card>
      <Heading>{t("title")}</Heading>
      <p className="lead">{t("lead")}</p>
      <ActionButton name="confirm" action={action} hidden={hidden} isPrimary>
        {t("submit")}
      </ActionButton>
    </Card>
  );
}
