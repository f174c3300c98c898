import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { Reason } from "@/lib/rules/outcome";
import type { PageProblem } from "@/lib/rules/page-problems";
import { useTranslations } from "../translations";
import { ProvideFallbackWords } from "./fallbacks";
import { ProblemCard, type ProblemWords } from "./problem-card";

export function ProblemScreen({ problem, reason }: { problem: PageProblem; reason?: Reason }): ReactNode {
  return <ProblemCard words={useProblemWords(problem)} reason={reason} />;
}

export function WithFallbacks({ children }: { children: ReactNode }): ReactNode {
  return (
    <ProvideFallbackWords fault={useProblemWords("unavailable")} missing={useProblemWords("missing")}>
      {children}
    </ProvideFallbackWords>
  );
}

function useProblemWords(problem: PageProblem): ProblemWords {
  const t = useTranslations();
  const heading = t(`problems.${problem}.title`);
  return {
    title: t("site.title", { page: heading }),
    heading,
    lead: t(`problems.${problem}.lead`),
    next: t(`problems.${problem}.next`),
    // Step 1 passes a running recovery on to the step that is due.
    nextPath: sitePath(problem === "link" ? "/sign-in" : "/recover"),
  };
}
