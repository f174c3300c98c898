import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { passInputs } from "@/lib/rules/forms/inputs";
import { useTranslations } from "../translations";
import { Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";

type Props = { form: FormSetup; hasQuestions: boolean; phone?: string };

export function PassForm({ form, hasQuestions, phone }: Props): ReactNode {
  const t = useTranslations();
  return (
    <Form {...form} title={t("pass.title")} inputs={passInputs}>
      <p className="lead">
        {!hasQuestions && `${t("pass.noQuestions")} `}
        {phone ? t.rich("pass.call", { phone: () => <bdi dir="ltr">{phone}</bdi> }) : t("pass.contact")}
      </p>
      <TextField
        name="pass"
        label={t("pass.label")}
        hint={t("pass.hint")}
        autoComplete="off"
        autoCapitalize="characters"
        className="code"
        dir="ltr"
      />
      <Submit>{t("form.continue")}</Submit>
      {hasQuestions && (
        <p className="aside">
          <a href={sitePath("/recover/questions")}>{t("pass.back")}</a>
        </p>
      )}
    </Form>
  );
}
