import type { ComponentProps, ReactNode } from "react";
import type { DeskProblem } from "@/lib/rules/desk";
import { ErrorSummary } from "../ui/error-summary";

const headings = { problem: "There is a problem", paused: "You cannot go on just now", ended: "Start again" };

export function Problems({ problems }: { problems: DeskProblem[] }): ReactNode {
  return problems.length > 0 && <ErrorSummary headings={headings} problems={problems} />;
}

type Props = {
  name: string;
  label: string;
  hint?: string;
  problems: DeskProblem[];
} & ComponentProps<"input">;

/** A text input, or with `type="checkbox"` a box to tick. */
export function Field({ name, label, hint, problems, type = "text", ...attributes }: Props): ReactNode {
  const error = problems.find(({ field }) => field === name)?.message;
  const describedBy =
    [hint && `${name}-hint`, error && `${name}-error`].filter(Boolean).join(" ") || undefined;
  const input = (
    <input
      {...{ type, name }}
      id={name}
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      aria-invalid={error ? true : undefined}
      aria-describedby={describedBy}
      {...attributes}
    />
  );
  const notes = (
    <>
      {hint && (
        <div className="hint" id={`${name}-hint`}>
          {hint}
        </div>
      )}
      {error && (
        <div className="error" id={`${name}-error`}>
          <span className="unseen">Error: </span>
          {error}
        </div>
      )}
    </>
  );
  return (
    <div className={error ? "field invalid" : "field"}>
      {type === "checkbox" ? (
        <>
          {notes}
          <label className="choice" htmlFor={name}>
            {input}
            <span>{label}</span>
          </label>
        </>
      ) : (
        <>
          <label htmlFor={name}>{label}</label>
          {notes}
          {input}
        </>
      )}
    </div>
  );
}
