import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { answerInputs } from "@/lib/rules/forms/inputs";
import { useTranslations } from "../translations";
import { Submit, TextField } from "../ui/fields";
import { Form, type FormSetup } from "../ui/form";

export function QuestionsForm({ form, questions }: { form: FormSetup; questions: string[] }): ReactNode {
  const t = useTranslations();
  const fields = questions.map((label, position) => ({ label, name: `answers.${position}` }));
  return (
    <Form {...form} title={t("questions.title")} inputs={answerInputs(questions.length)}>
      <p className="lead">{t("questions.lead")}</p>
      {fields.map((field) => (
        <TextField key={field.name} {...field} autoComplete="off" />
      ))}
      <Submit>{t("form.continue")}</Submit>
      <p className="aside">
        <a href={sitePath("/recover/questions?use=pass")}>{t("questions.forgotten")}</a>
      </p>
    </Form>
  );
}
