import type { ReactNode } from "react";
import type { PasswordRules } from "@/lib/rules/password-rules";
import { useTranslations } from "../translations";
import { PasswordChecklist, PasswordStrength, type RuleLine } from "../ui/password-checklist";
import { PasswordField } from "../ui/password-field";

export function NewPasswordFields({ rules }: { rules: PasswordRules }): ReactNode {
  const t = useTranslations("newPassword");
  const { minLength, maxLength } = rules;
  const lines: RuleLine[] = [
    { text: t("rules.length", { minLength }), only: { minLength, maxLength, require: [] } },
    ...rules.require.map((kind) => ({
      text: t(`rules.${kind}`),
      only: { minLength: 0, maxLength, require: [kind] },
    })),
  ];
  const strengths = { weak: t("strength.weak"), fair: t("strength.fair"), strong: t("strength.strong") };
  const hint = (
    <>
      <p>{t("hint")}</p>
      <PasswordChecklist name="password" lines={lines} met={t("met")} />
    </>
  );
  return (
    <>
      <PasswordField name="password" label={t("label")} hint={hint} autoComplete="new-password" />
      <PasswordStrength name="password" minLength={minLength} words={strengths} />
      <PasswordField name="confirmPassword" label={t("confirm")} autoComplete="new-password" />
    </>
  );
}
