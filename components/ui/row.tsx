import type { ReactNode } from "react";

/** Two fields side by side, with their inputs in line. Each may be followed by a `Disclosure`. On a phone they stack. */
export function Row({ children }: { children: ReactNode }): ReactNode {
  return <div className="field-row">{children}</div>;
}
