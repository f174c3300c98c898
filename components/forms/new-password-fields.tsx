import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { PasswordRules } from "@/lib/passwords/rules";
import { PasswordField } from "../ui/password-field";

export function NewPasswordFields({ rules }: { rules: PasswordRules }): ReactNode {
  const t = useTranslations();
  const hint = (
    <>
      <p>{t("newPassword.hint")}</p>
      <ul className="rules">
        <li>{t("newPassword.rules.length", { minLength: rules.minLength })}</li>
        {rules.require.map((kind) => (
          <li key={kind}>{t(`newPassword.rules.${kind}`)}</li>
        ))}
      </ul>
    </>
  );
  return (
    <>
      <PasswordField name="password" label={t("newPassword.label")} hint={hint} autoComplete="new-password" />
      <PasswordField name="confirmPassword" label={t("newPassword.confirm")} autoComplete="new-password" />
    </>
  );
}
