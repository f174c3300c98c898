import type { ReactNode } from "react";
import { useTranslations } from "../translations";

/** For password managers. It has no name, so it is never submitted. */
export function ShownUsername({ username }: { username: string }): ReactNode {
  const t = useTranslations("fields.username");
  return (
    <div className="field">
      <label htmlFor="account">{t("label")}</label>
      <input id="account" type="text" autoComplete="username" value={username} dir="auto" readOnly />
    </div>
  );
}
