import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { identityInputs } from "@/lib/rules/forms/inputs";
import { type DateOrder, dateOrderIn } from "@/lib/rules/identity/date-order";
import type { FieldName } from "@/lib/rules/identity/fields";
import { useTranslations } from "../translations";
import type { ButtonAction } from "../ui/action-button";
import { Submit } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { PauseLinkOffer } from "../ui/pause-link-offer";
import { Row } from "../ui/row";
import { IdentityField, type IdentitySettings } from "./identity-field";

type Props = {
  form: FormSetup;
  identity: IdentitySettings;
  /** By default, the order of the page's language. */
  dateOrder?: DateOrder;
  /** This browser has confirmed a link past a pause. */
  hasOwnTries?: boolean;
  sendPauseLink?: ButtonAction;
};

export function IdentityForm({ form, identity, dateOrder, hasOwnTries, sendPauseLink }: Props): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const order = dateOrder ?? dateOrderIn(language) ?? "dmy";
  const field = (name: FieldName): ReactNode => <IdentityField key={name} {...{ name, identity, order }} />;
  const offer = {
    heading: t("pauseLink.heading"),
    lead: t("pauseLink.lead"),
    username: t("fields.username.label"),
    submit: t("pauseLink.submit"),
  };
  const pauseSlots = sendPauseLink && {
    whenPaused: <a href="#pause-link">{t("pauseLink.jump")}</a>,
    footer: <PauseLinkOffer action={sendPauseLink} words={offer} />,
  };
  return (
    <Form {...form} {...pauseSlots} title={t("identity.title")} inputs={identityInputs(identity, order)}>
      <p className="lead">{t(hasOwnTries ? "identity.allowance" : "identity.lead")}</p>
      {identity.fields.map((name) => {
        const row = identity.rows?.find((pair) => pair.includes(name));
        if (!row) return field(name);
        return row[0] === name && <Row key={name}>{row.map(field)}</Row>;
      })}
      <Submit>{t("form.continue")}</Submit>
    </Form>
  );
}
