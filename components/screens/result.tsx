import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { Reason } from "@/lib/rules/outcome";
import { Card } from "../layout/card";
import { useTranslations } from "../translations";
import { Heading } from "../ui/heading";

const results = {
  "pauseLink.sent": { next: "/recover" },
  "pauseLink.over": { next: "/recover" },
  "pauseLink.refused": { next: "/recover", reason: "limit.reached" },
  "pauseLink.invalid": { next: "/recover", reason: "link.invalid" },
  "cancelPass.done": { next: "/sign-in" },
  "cancelPass.invalid": { next: "/sign-in", reason: "link.invalid" },
} satisfies Record<string, Result>;

type Result = { next: string; reason?: Reason };

/** What came of asking for a link, or of following one. */
export function ResultScreen({ topic }: { topic: keyof typeof results }): ReactNode {
  const t = useTranslations(topic);
  const { next, reason }: Result = results[topic];
  return (
    <Card>
      <div data-error={reason}>
        <Heading>{t("title")}</Heading>
        <p className="lead">{t("lead")}</p>
        <a className="button" href={sitePath(next)}>
          {t("next")}
        </a>
      </div>
    </Card>
  );
}
