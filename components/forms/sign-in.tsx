import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { signInInputs } from "@/lib/rules/forms/inputs";
import { useTranslations } from "../translations";
import { Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { PasswordField } from "../ui/password-field";

export type SignInNotice = "noCookie" | "signedOut";

export function SignInForm({ form, notice }: { form: FormSetup; notice?: SignInNotice }): ReactNode {
  const t = useTranslations();
  return (
    <Form {...form} title={t("signIn.title")} inputs={signInInputs}>
      {notice && <p className="notice">{t(`signIn.${notice}`)}</p>}
      <TextField name="username" label={t("fields.username.label")} autoComplete="username" />
      <PasswordField name="password" label={t("signIn.password")} autoComplete="current-password" />
      <Submit>{t("signIn.submit")}</Submit>
      <p className="card-footer">
        <a href={sitePath("/recover")}>{t("signIn.forgot")}</a>
      </p>
    </Form>
  );
}
