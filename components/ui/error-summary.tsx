"use client";

import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";

export type SummaryHeadings = Record<"problem" | "paused" | "ended", string>;

type Props = {
  headings: SummaryHeadings;
  problems: { reason: string; field?: string; message: string }[];
  children?: ReactNode;
};

/** A pause or an ended recovery is not a typing mistake, so it is not shown in red. */
function kindOf(reason = ""): keyof SummaryHeadings {
  if (reason.startsWith("recovery.")) return "ended";
  return /^(limit|service)\./.test(reason) ? "paused" : "problem";
}

export function ErrorSummary({ headings, problems, children }: Props): ReactNode {
  const kind = kindOf(problems[0]?.reason);
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (problems.length > 0) summary.current?.focus();
  }, [problems]);

  const distinct = problems.filter(
    ({ message }, at) => problems.findIndex((other) => other.message === message) === at,
  );
  return (
    <div
      className={`error-summary ${kind}`}
      data-error={problems[0]?.reason}
      ref={summary}
      tabIndex={-1}
      // biome-ignore lint/a11y/noAutofocus: it moves the focus here when there is no JavaScript
      autoFocus
    >
      <div role="alert">
        <h2>{headings[kind]}</h2>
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
        {children}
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
