import type { ReactNode } from "react";
import type { TimeLeft } from "@/lib/rules/lifetime";
import { useTranslations } from "../translations";
import { ExpiryDialog } from "../ui/expiry-dialog";

export function ExpiryWarning({ timeLeft }: { timeLeft: TimeLeft }): ReactNode {
  const t = useTranslations("expiry");
  const running = { time: "{time}" };
  const words = {
    title: t("title"),
    idle: t("idle", running),
    final: t("final", running),
    extend: t("extend"),
    close: t("close"),
  };
  return (
    <>
      <ExpiryDialog timeLeft={timeLeft} words={words} />
      <p className="hint without-script">{t("unscripted", { minutes: Math.ceil(timeLeft.seconds / 60) })}</p>
    </>
  );
}
