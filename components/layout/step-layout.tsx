import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { TimeLeft } from "@/lib/rules/lifetime";
import type { Step } from "@/lib/rules/steps";
import { useTranslations } from "../translations";
import { Card } from "./card";
import { ExpiryWarning } from "./expiry-warning";
import { Progress } from "./progress";
import "./step-scripts";

export type RecoveryControls = { id: string; timeLeft: TimeLeft; startOver(form: FormData): Promise<void> };

type Props = { step: Step; recovery?: RecoveryControls; skipsQuestions?: boolean; children: ReactNode };

export function StepLayout({ step, recovery, skipsQuestions, children }: Props): ReactNode {
  const t = useTranslations("progress");
  return (
    <div className="journey">
      <Progress step={step} skipsQuestions={skipsQuestions} />
      <Card>
        {children}
        {recovery && <ExpiryWarning timeLeft={recovery.timeLeft} />}
        {recovery && (
          <form action={recovery.startOver} className="card-footer">
            <input type="hidden" name="recovery" value={recovery.id} />
            <button type="submit" className="link">
              {t("startOver")}
            </button>
          </form>
        )}
        {step === "identity" && (
          <p className="card-footer">
            <a href={sitePath("/sign-in")}>{t("backToSignIn")}</a>
          </p>
        )}
      </Card>
    </div>
  );
}
