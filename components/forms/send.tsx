import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { sendInputs } from "@/lib/rules/forms/inputs";
import type { Channel } from "@/lib/rules/message";
import { useTranslations } from "../translations";
import { ChoiceField, Submit } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { Heading } from "../ui/heading";
import { ResendWait } from "./resend-wait";

type Props = {
  form: FormSetup;
  choices: { channel: Channel; masked: string }[];
  minutes: number;
  resendWait: number;
  hasCode: boolean;
};

export function SendForm({ form, choices, minutes, resendWait, hasCode }: Props): ReactNode {
  const t = useTranslations("send");
  if (choices.length === 0) {
    return (
      <>
        <Heading>{t("title")}</Heading>
        <p className="lead">{t("none")}</p>
      </>
    );
  }
  return (
    <Form {...form} title={t("title")} inputs={sendInputs}>
      <p className="lead">{t("lead", { minutes })}</p>
      <ChoiceField
        name="channel"
        label={t("channel")}
        choices={choices.map(({ channel, masked }) => ({
          value: channel,
          label: t(channel),
          detail: masked,
        }))}
      />
      <Submit>{t("submit")}</Submit>
      <ResendWait seconds={resendWait} />
      {hasCode && (
        <p className="aside">
          <a href={sitePath("/recover/reset")}>{t("haveCode")}</a>
        </p>
      )}
    </Form>
  );
}
