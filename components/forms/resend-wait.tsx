import type { ReactNode } from "react";
import { useTranslations } from "../translations";
import { ResendCountdown } from "../ui/resend-countdown";

export function ResendWait({ seconds }: { seconds: number }): ReactNode {
  const t = useTranslations("reset");
  return seconds > 0 && <ResendCountdown wait={{ seconds }} message={t("resendIn", { time: "{time}" })} />;
}
