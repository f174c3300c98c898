import { useLocale } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { type DateOrder, partsInOrder } from "@/lib/rules/identity/date-order";
import {
  type Asked,
  asMessageKey,
  definitionOf,
  type FieldKind,
  type FieldName,
} from "@/lib/rules/identity/fields";
import { type Texts, textIn } from "@/lib/rules/texts";
import { useTranslations } from "../translations";
import { Disclosure } from "../ui/disclosure";
import { DateField, TextField } from "../ui/fields";

type Help = { text?: Texts; image?: string; alt?: Texts };

export type IdentitySettings = Asked & {
  usernameIsEmail: boolean;
  lastNameIsFullName?: boolean;
  help?: Record<string, Help>;
  rows?: [FieldName, FieldName][];
};

const attributesByKind: Partial<Record<FieldKind, ComponentProps<"input">>> = {
  email: { inputMode: "email", dir: "ltr" },
  name: { autoCapitalize: "words" },
  number: { className: "medium" },
  postalCode: { autoCapitalize: "characters", className: "short" },
  streetNumber: { className: "short" },
};

const exampleDate = { day: 21, month: 6, year: 1990 };

type Props = { name: FieldName; identity: IdentitySettings; order: DateOrder };

/** One field of step 1, shipped or the company's own, and its help. */
export function IdentityField({ name, identity, order }: Props): ReactNode {
  const t = useTranslations();
  const { kind, autoComplete } = definitionOf(name, identity.custom);
  const example = partsInOrder[order].map((part) => exampleDate[part]).join(" ");
  const ownHint = t(`fields.${asMessageKey(name)}.hint`, { example });
  const hint = identity.optional.includes(name) ? (
    <>
      {ownHint}
      {ownHint && <br />}
      {t("identity.optionalHint")}
    </>
  ) : (
    ownHint
  );
  const field = { name, label: t(`fields.${asMessageKey(name)}.label`), hint };
  const parts = partsInOrder[order].map((part) => ({ part, label: t(`fields.dateOfBirth.${part}`) }));
  const help = identity.help?.[name];
  return (
    <>
      {kind === "date" ? (
        <DateField {...field} parts={parts} autoComplete={autoComplete} />
      ) : (
        <TextField {...attributesOf(name, identity)} {...field} />
      )}
      {help && <FieldHelp {...help} label={field.label} />}
    </>
  );
}

function attributesOf(name: FieldName, identity: IdentitySettings): ComponentProps<"input"> {
  const { kind, last, isDigitsOnly, autoComplete = "off" } = definitionOf(name, identity.custom);
  return {
    ...attributesByKind[kind === "username" && identity.usernameIsEmail ? "email" : kind],
    autoComplete: name === "lastName" && identity.lastNameIsFullName ? "name" : autoComplete,
    ...(isDigitsOnly && { inputMode: "numeric" }),
    ...(last && { className: "short" }),
  };
}

function FieldHelp({ label, text, image, alt = "" }: Help & { label: string }): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const path = image?.split("/").map(encodeURIComponent).join("/");
  return (
    <Disclosure summary={t("identity.help")} subject={label}>
      {text && <p>{textIn(text, language)}</p>}
      {/* biome-ignore lint/performance/noImgElement: the picture is the company's own file, served as it is */}
      {path && <img src={sitePath(`/brand/assets/${path}`)} alt={textIn(alt, language)} loading="lazy" />}
    </Disclosure>
  );
}
