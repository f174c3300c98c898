"use client";

import type { ReactNode } from "react";
import { ErrorSummary } from "./error-summary";
import { type FormOptions, useActionForm } from "./use-action-form";
import { FormContext } from "./use-field";

export type Slots = {
  children: ReactNode;
  /** Comes after the form, so it may hold a form of its own. */
  footer?: ReactNode;
  /** Added to the error summary when that reports a pause. */
  whenPaused?: ReactNode;
};

export function LiveForm({ children, footer, whenPaused, ...options }: FormOptions & Slots): ReactNode {
  const form = useActionForm(options);
  const { words, problems } = form;
  return (
    <FormContext value={form}>
      <title>{problems.length > 0 ? words.errorTitle : words.title}</title>
      {problems.length > 0 && (
        <ErrorSummary headings={words.summaries} problems={problems}>
          {problems[0]?.reason === "limit.reached" && whenPaused}
        </ErrorSummary>
      )}
      <h1>{words.heading}</h1>
      <form action={form.action} onSubmit={form.onSubmit} noValidate>
        {children}
      </form>
      {footer}
    </FormContext>
  );
}
