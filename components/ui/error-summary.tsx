import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";
import type { ShownProblem } from "@/lib/forms/form-state";

export function ErrorSummary({
  heading,
  problems,
}: {
  heading: string;
  problems: ShownProblem[];
}): ReactNode {
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (problems.length > 0) summary.current?.focus();
  }, [problems]);

  const distinct = problems.filter(
    ({ message }, at) => problems.findIndex((other) => other.message === message) === at,
  );
  return (
    // biome-ignore lint/a11y/noAutofocus: it moves the focus here when there is no JavaScript
    <div className="error-summary" data-error={problems[0]?.reason} ref={summary} tabIndex={-1} autoFocus>
      <div role="alert">
        <h2>{heading}</h2>
        <ul>
          {distinct.map(({ field, message }) => (
            <li key={message}>
              {field ? (
                <a href={`#${field}`} onClick={(event) => focusField(event, field)}>
                  {message}
                </a>
              ) : (
                message
              )}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

/** A plain jump would scroll the label out of sight. */
function focusField(event: MouseEvent, id: string): void {
  event.preventDefault();
  const input = document.getElementById(id);
  input?.closest(".field")?.scrollIntoView();
  input?.focus({ preventScroll: true });
}
