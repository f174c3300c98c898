import { Fragment, type ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { enrolInputs } from "@/lib/rules/forms/inputs";
import { useTranslations } from "../translations";
import { type Option, SelectField, Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { PasswordField } from "../ui/password-field";
import { ShownUsername } from "./shown-username";

type Props = { form: FormSetup; username: string; catalogue: Option[]; count: number; asksPassword: boolean };

export function EnrolForm({ form, username, catalogue, count, asksPassword }: Props): ReactNode {
  const t = useTranslations();
  const options = [{ value: "", label: t("enrol.choose") }, ...catalogue];
  const numbers = Array.from({ length: count }, (_, position) => position + 1);
  return (
    <Form {...form} title={t("enrol.title")} inputs={enrolInputs(count, asksPassword)}>
      <p className="lead">{t("enrol.lead")}</p>
      {numbers.map((number) => (
        <Fragment key={number}>
          <SelectField
            name={`questions.${number - 1}`}
            label={t("enrol.question", { number })}
            options={options}
          />
          <TextField
            name={`answers.${number - 1}`}
            label={t("enrol.answer", { number })}
            autoComplete="off"
          />
        </Fragment>
      ))}
      <ShownUsername username={username} />
      {asksPassword && (
        <PasswordField
          name="currentPassword"
          label={t("account.currentPassword")}
          autoComplete="current-password"
        />
      )}
      <Submit>{t("enrol.submit")}</Submit>
      {asksPassword && (
        <p className="card-footer">
          <a href={sitePath("/account")}>{t("account.back")}</a>
        </p>
      )}
    </Form>
  );
}
