import type { ReactNode } from "react";
import type { Inputs } from "@/lib/rules/forms/inputs";
import type { Reason } from "@/lib/rules/outcome";
import { useTranslations } from "../translations";
import { LiveForm, type Slots } from "./live-form";
import type { FormOptions } from "./use-action-form";

/** What a page hands to its form. A form's file passes it on without looking inside. */
export type FormSetup = Pick<FormOptions, "action" | "state" | "looksPending"> & {
  hidden?: Record<string, string>;
};

type Props = FormSetup & Slots & { title: string; inputs: Inputs };

/** The errors that the browser may have to show when the action gives no reply. */
const browserReasons: Reason[] = [
  "input.invalid",
  "input.tooLong",
  "form.outdated",
  "form.tooLarge",
  "form.foreign",
  "service.unavailable",
];

/** Looks up on the server the few words that the live form needs, so that no message file reaches the browser. */
export function Form({ title, inputs, hidden = {}, children, ...setup }: Props): ReactNode {
  const t = useTranslations();
  const errors = Object.fromEntries([
    ...browserReasons.map((reason) => [reason, t(`errors.${reason}`)]),
    ...Object.entries(inputs).map(([name, { missing, values }]) => [name, t(`errors.${missing}`, values)]),
  ]);
  const words = {
    heading: title,
    title: t("site.title", { page: title }),
    errorTitle: t("site.errorTitle", { page: title }),
    summaries: { problem: t("form.problem"), paused: t("form.paused"), ended: t("form.ended") },
    error: t("form.error"),
    working: t("form.working"),
    errors,
  };
  return (
    <LiveForm {...setup} inputs={inputs} words={words}>
      {children}
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
    </LiveForm>
  );
}
