import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { passInputs } from "@/lib/rules/forms/inputs";
import type { PassWait } from "@/lib/rules/pass-wait";
import { useTranslations } from "../translations";
import type { ButtonAction } from "../ui/action-button";
import { Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { PhoneLink } from "../ui/phone-link";
import { PassRequest, PassWaitNotice } from "./pass-request";

type Props = {
  form: FormSetup;
  hasQuestions: boolean;
  phone?: string;
  wait?: PassWait;
  askForPass: ButtonAction;
};

export function PassForm({ form, hasQuestions, phone, wait, askForPass }: Props): ReactNode {
  const t = useTranslations();
  return (
    <Form
      {...form}
      title={t("pass.title")}
      inputs={passInputs}
      footer={wait && <PassRequest wait={wait} action={askForPass} hidden={form.hidden} />}
    >
      {wait && <PassWaitNotice wait={wait} />}
      <p className="lead">
        {!hasQuestions && `${t("pass.noQuestions")} `}
        {phone ? t.rich("pass.call", { phone: () => <PhoneLink phone={phone} /> }) : t("pass.contact")}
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
