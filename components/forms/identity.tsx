import { useLocale } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { identityInputs } from "@/lib/rules/forms/inputs";
import type { IdentityField } from "@/lib/rules/identity/fields";
import { useTranslations } from "../translations";
import { DateField, Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";
import { dateOrders } from "./date-order";

const attributes: Record<Exclude<IdentityField, "dateOfBirth">, ComponentProps<"input">> = {
  username: { autoComplete: "username" },
  email: { autoComplete: "email", inputMode: "email", dir: "ltr" },
  lastName: { autoComplete: "family-name", autoCapitalize: "words" },
  accountNumber: { autoComplete: "off", className: "medium" },
  customerNumber: { autoComplete: "off", className: "medium" },
  ssn: { autoComplete: "off", inputMode: "numeric", className: "medium" },
  postalCode: { autoComplete: "postal-code", autoCapitalize: "characters", className: "short" },
  streetNumber: { autoComplete: "off", className: "short" },
};

export function IdentityForm({ form, fields }: { form: FormSetup; fields: IdentityField[] }): ReactNode {
  const t = useTranslations();
  const parts = dateOrders[useLocale()].map((part) => ({
    part,
    label: t(`fields.dateOfBirth.${part}`),
  }));
  return (
    <Form {...form} title={t("identity.title")} inputs={identityInputs(fields)}>
      <p className="lead">{t("identity.lead")}</p>
      {fields.map((name) => {
        const field = { name, label: t(`fields.${name}.label`), hint: t(`fields.${name}.hint`) };
        return name === "dateOfBirth" ? (
          <DateField key={name} {...field} parts={parts} />
        ) : (
          <TextField key={name} {...attributes[name]} {...field} />
        );
      })}
      <Submit>{t("form.continue")}</Submit>
    </Form>
  );
}
