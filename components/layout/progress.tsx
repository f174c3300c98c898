import type { ReactNode } from "react";
import type { Step } from "@/lib/rules/steps";
import { useTranslations } from "../translations";

const allSteps = ["identity", "questions", "send", "reset"] as const;

export function Progress({ step, skipsQuestions }: { step: Step; skipsQuestions?: boolean }): ReactNode {
  const t = useTranslations("progress");
  const shown = allSteps.filter((name) => !(skipsQuestions && name === "questions"));
  const current = step === "done" ? shown.length : shown.indexOf(step);
  return (
    <section className="progress" aria-label={t("heading")}>
      <p className="progress-heading">{t("heading")}</p>
      <p className="progress-position">
        {step === "done" ? t("finished") : t("position", { number: current + 1, total: shown.length })}
      </p>
      <ol>
        {shown.map((name, position) => (
          <li
            key={name}
            aria-current={position === current ? "step" : undefined}
            className={position < current ? "passed" : undefined}
          >
            <span>{t(name)}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
