import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { Reason } from "@/lib/rules/outcome";
import type { PageProblem } from "@/lib/rules/page-problems";
import { Card } from "../layout/card";
import { useTranslations } from "../translations";
import { Heading } from "../ui/heading";

export function ProblemScreen({ problem, reason }: { problem: PageProblem; reason?: Reason }): ReactNode {
  const t = useTranslations(`problems.${problem}`);
  return (
    <Card>
      <div data-error={reason}>
        <Heading>{t("title")}</Heading>
        <p className="lead">{t("lead")}</p>
        {/* Step 1 passes a running recovery on to the step that is due. */}
        <a className="button" href={sitePath(problem === "link" ? "/sign-in" : "/recover")}>
          {t("next")}
        </a>
      </div>
    </Card>
  );
}
