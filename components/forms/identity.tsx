import { useLocale } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { identityInputs } from "@/lib/rules/forms/inputs";
import { type DateOrder, dateOrderIn, partsInOrder } from "@/lib/rules/identity/date-order";
import type { Asked, IdentityField } from "@/lib/rules/identity/fields";
import { useTranslations } from "../translations";
import type { ButtonAction } from "../ui/action-button";
import { DateField, Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { PauseLinkOffer } from "../ui/pause-link-offer";

const emailKeyboard: ComponentProps<"input"> = { inputMode: "email", dir: "ltr" };

const attributes: Record<Exclude<IdentityField, "dateOfBirth">, ComponentProps<"input">> = {
  username: { autoComplete: "username" },
  email: { autoComplete: "email", ...emailKeyboard },
  lastName: { autoComplete: "family-name", autoCapitalize: "words" },
  accountNumber: { autoComplete: "off", className: "medium" },
  customerNumber: { autoComplete: "off", className: "medium" },
  ssn: { autoComplete: "off", inputMode: "numeric", className: "medium" },
  postalCode: { autoComplete: "postal-code", autoCapitalize: "characters", className: "short" },
  streetNumber: { autoComplete: "off", className: "short" },
};

const exampleDate = { day: 21, month: 6, year: 1990 };

type Props = {
  form: FormSetup;
  identity: Asked & { usernameIsEmail: boolean; lastNameIsFullName?: boolean };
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
  const example = partsInOrder[order].map((part) => exampleDate[part]).join(" ");
  const parts = partsInOrder[order].map((part) => ({
    part,
    label: t(`fields.dateOfBirth.${part}`),
  }));
  const offer = { heading: t("pauseLink.heading"), lead: t("pauseLink.lead"), submit: t("pauseLink.submit") };
  const pauseSlots = sendPauseLink && {
    whenPaused: <a href="#pause-link">{t("pauseLink.jump")}</a>,
    footer: <PauseLinkOffer action={sendPauseLink} words={offer} />,
  };
  return (
    <Form {...form} {...pauseSlots} title={t("identity.title")} inputs={identityInputs(identity, order)}>
      <p className="lead">{t(hasOwnTries ? "identity.allowance" : "identity.lead")}</p>
      {identity.fields.map((name) => {
        const hints = [
          t(`fields.${name}.hint`, { example }),
          identity.optional.includes(name) && t("identity.optionalHint"),
        ];
        const hint = hints[1] ? (
          <>
            {hints[0]}
            <br />
            {hints[1]}
          </>
        ) : (
          hints[0]
        );
        const field = { name, label: t(`fields.${name}.label`), hint };
        if (name === "dateOfBirth") return <DateField key={name} {...field} parts={parts} />;
        const keyboard = name === "username" && identity.usernameIsEmail ? emailKeyboard : undefined;
        const fullName =
          name === "lastName" && identity.lastNameIsFullName ? { autoComplete: "name" } : undefined;
        return <TextField key={name} {...attributes[name]} {...keyboard} {...fullName} {...field} />;
      })}
      <Submit>{t("form.continue")}</Submit>
    </Form>
  );
}
