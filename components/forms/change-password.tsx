import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { changePasswordInputs } from "@/lib/rules/forms/inputs";
import type { PasswordRules } from "@/lib/rules/password-rules";
import { useTranslations } from "../translations";
import { Submit } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { PasswordField } from "../ui/password-field";
import { NewPasswordFields } from "./new-password-fields";
import { ShownUsername } from "./shown-username";

type Props = { form: FormSetup; username: string; rules: PasswordRules };

export function ChangePasswordForm({ form, username, rules }: Props): ReactNode {
  const t = useTranslations();
  return (
    <Form {...form} title={t("changePassword.title")} inputs={changePasswordInputs}>
      <p className="lead">{t("changePassword.lead")}</p>
      <ShownUsername username={username} />
      <PasswordField
        name="currentPassword"
        label={t("account.currentPassword")}
        autoComplete="current-password"
      />
      <NewPasswordFields rules={rules} />
      <Submit>{t("changePassword.submit")}</Submit>
      <p className="card-footer">
        <a href={sitePath("/account")}>{t("account.back")}</a>
      </p>
    </Form>
  );
}
