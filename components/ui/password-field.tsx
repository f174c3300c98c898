import type { ReactNode } from "react";
import { useTranslations } from "../translations";
import { type FieldProps, RevealableField } from "./fields";

export function PasswordField(props: FieldProps): ReactNode {
  const t = useTranslations("form");
  const field = { field: props.label };
  const words = {
    show: t("show"),
    hide: t("hide"),
    showField: t("showField", field),
    hideField: t("hideField", field),
  };
  return <RevealableField {...props} words={words} />;
}
