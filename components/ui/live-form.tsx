"use client";

import type { ReactNode } from "react";
import { ErrorSummary } from "./error-summary";
import { type FormOptions, useActionForm } from "./use-action-form";
import { FormContext } from "./use-field";

export function LiveForm({ children, ...options }: FormOptions & { children: ReactNode }): ReactNode {
  const form = useActionForm(options);
  const { words, problems } = form;
  return (
    <FormContext value={form}>
      <title>{problems.length > 0 ? words.errorTitle : words.title}</title>
      {problems.length > 0 && <ErrorSummary headings={words.summaries} problems={problems} />}
      <h1>{words.heading}</h1>
      <form action={form.action} onSubmit={form.onSubmit} noValidate>
        {children}
      </form>
    </FormContext>
  );
}
