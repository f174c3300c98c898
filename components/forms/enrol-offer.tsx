import type { ReactNode } from "react";
import { useTranslations } from "../translations";
import { ActionButton, type ButtonAction } from "../ui/action-button";

export function EnrolOffer({ action, recoveryId }: { action: ButtonAction; recoveryId: string }): ReactNode {
  const t = useTranslations("done");
  return (
    <section className="offer">
      <h2>{t("offerHeading")}</h2>
      <p>{t("offer")}</p>
      <ActionButton name="set-questions" action={action} hidden={{ recovery: recoveryId }}>
        {t("setQuestions")}
      </ActionButton>
    </section>
  );
}
