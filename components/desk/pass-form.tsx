"use client";

import { type ReactNode, useActionState } from "react";
import type { DeskFormAction, DeskFormState } from "@/lib/rules/desk";
import { formatTime } from "@/lib/rules/printable";
import { Field, Problems } from "./fields";

type Props = { action: DeskFormAction; reference: string; state?: DeskFormState };

export function IssuePassForm({ action, reference, state = { problems: [] } }: Props): ReactNode {
  const [{ problems, values, issued }, post, isPending] = useActionState(action, state);
  if (issued) return <IssuedPass {...issued} />;
  return (
    // A second click would issue a second pass, and end the one that is about to be shown.
    <form action={post} onSubmit={(event) => isPending && event.preventDefault()} noValidate>
      <Problems problems={problems} />
      <p className="hint">
        It stands in for their answers. They still need their details and a code, and the owner is told.
      </p>
      <input type="hidden" name="customer" value={reference} />
      <Field
        type="checkbox"
        name="verified"
        label="I have verified the caller by our procedure"
        hint="Knowing the details of step 1 does not verify a caller."
        problems={problems}
        defaultChecked={Boolean(values?.verified)}
      />
      <Field name="ticket" label="Ticket reference" problems={problems} defaultValue={values?.ticket} />
      <button
        type="submit"
        className="button"
        data-action="issue-pass"
        aria-disabled={isPending || undefined}
      >
        Issue a pass
      </button>
    </form>
  );
}

function IssuedPass({ pass, expiresAt, warnings }: NonNullable<DeskFormState["issued"]>): ReactNode {
  return (
    // biome-ignore lint/a11y/noAutofocus: the button that had the focus is gone, and this works without JavaScript
    <div className="issued" role="status" tabIndex={-1} autoFocus ref={focus}>
      <p>Read this out now. It is not shown again.</p>
      <p className="pass" data-pass={pass}>
        {pass}
      </p>
      <p className="hint">
        It works once, at step 2, until {formatTime(expiresAt)}. Never ask for their code, answers or
        password.
      </p>
      {warnings.map((warning) => (
        <p key={warning} className="notice">
          {warning}
        </p>
      ))}
    </div>
  );
}

function focus(element: HTMLElement | null): void {
  element?.focus();
}
