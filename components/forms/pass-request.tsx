import type { ReactNode } from "react";
import { pausedFor } from "@/lib/rules/outcome";
import type { PassWait } from "@/lib/rules/pass-wait";
import { useTranslations } from "../translations";
import { ActionButton, type ButtonAction } from "../ui/action-button";

/** What has become of the customer's request for a pass, if they have made one. */
export function PassWaitNotice({ wait }: { wait: PassWait }): ReactNode {
  const t = useTranslations("pass.request");
  if (wait.state === "offered" || wait.state === "paused") return null;
  return (
    <p
      className={wait.state === "undelivered" ? "notice" : "notice good"}
      role="status"
      data-pass-wait={wait.state}
    >
      {t(wait.state, { hours: "hours" in wait ? wait.hours : 0 })}
    </p>
  );
}

type Props = { wait: PassWait; action: ButtonAction; hidden?: Record<string, string> };

export function PassRequest({ wait, action, hidden }: Props): ReactNode {
  const t = useTranslations();
  const isFirst = wait.state === "offered";
  return (
    <section className="offer">
      <h2>{t("pass.request.heading")}</h2>
      {wait.state === "paused" ? (
        <p data-error="limit.reached">{t("errors.limit.reached", pausedFor(wait.seconds).values)}</p>
      ) : (
        <>
          <p>{isFirst ? t("pass.request.lead", { hours: wait.hours }) : t("pass.request.again")}</p>
          <ActionButton name="request-pass" action={action} hidden={hidden}>
            {t(isFirst ? "pass.request.submit" : "pass.request.submitAgain")}
          </ActionButton>
        </>
      )}
    </section>
  );
}
