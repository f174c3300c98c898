import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { useTranslations } from "../translations";
import { Heading } from "../ui/heading";

/** `next` is the company's own sign-in, where it has one. */
export function DoneScreen({
  topic,
  next = sitePath("/sign-in"),
}: {
  topic: "done" | "enrolled";
  next?: string;
}): ReactNode {
  const t = useTranslations(topic);
  return (
    <div className="success">
      <Heading>{t("title")}</Heading>
      <p className="lead">{t("lead")}</p>
      <a className="button" href={next}>
        {t("next")}
      </a>
    </div>
  );
}
