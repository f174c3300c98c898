import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { resetInputs } from "@/lib/rules/forms/inputs";
import type { PasswordRules } from "@/lib/rules/password-rules";
import { useTranslations } from "../translations";
import { Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { SmsAutofill } from "../ui/sms-autofill";
import { type Delivery, DeliveryNotice } from "./delivery-notice";
import { NewPasswordFields } from "./new-password-fields";
import { ResendWait } from "./resend-wait";
import { ShownUsername } from "./shown-username";

type Props = {
  form: FormSetup;
  username: string;
  delivery: Delivery;
  resendWait: number;
  isBySms: boolean;
  codeLength: number;
  rules: PasswordRules;
};

export function ResetForm({
  form,
  username,
  delivery,
  resendWait,
  isBySms,
  codeLength,
  rules,
}: Props): ReactNode {
  const t = useTranslations("reset");
  return (
    <Form {...form} title={t("title")} inputs={resetInputs}>
      <DeliveryNotice {...delivery} />
      <TextField
        name="code"
        label={t("code")}
        hint={t("codeHint", { length: codeLength })}
        autoComplete="one-time-code"
        autoCapitalize="characters"
        className="code"
        dir="ltr"
      />
      {isBySms && <SmsAutofill name="code" />}
      <p className="aside">
        <a href={sitePath("/recover/send")}>{t("resend")}</a> <ResendWait seconds={resendWait} />
      </p>
      <ShownUsername username={username} />
      <NewPasswordFields rules={rules} />
      <Submit>{t("submit")}</Submit>
    </Form>
  );
}
