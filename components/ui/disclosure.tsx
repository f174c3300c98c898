import type { ReactNode } from "react";

type Props = {
  summary: string;
  /** Read out after the summary, to tell apart several that say the same. */
  subject?: string;
  children: ReactNode;
};

/** Help that opens on request. The browser opens it, so it needs no JavaScript. */
export function Disclosure({ summary, subject, children }: Props): ReactNode {
  return (
    <details className="disclosure">
      <summary>
        {summary}
        {subject && <span className="unseen"> {subject}</span>}
      </summary>
      <div>{children}</div>
    </details>
  );
}
