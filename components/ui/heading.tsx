import type { ReactNode } from "react";
import { useTranslations } from "../translations";

/** For a screen without a form. A form shows its own title, which changes with its errors. */
export function Heading({ children }: { children: string }): ReactNode {
  const t = useTranslations("site");
  return (
    <>
      <title>{t("title", { page: children })}</title>
      <h1>{children}</h1>
    </>
  );
}
