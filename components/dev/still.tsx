"use client";

import type { ReactNode } from "react";

/** A framed screen must not take the focus, or each error summary would scroll the gallery to itself. */
export function Still({ children }: { children: ReactNode }): ReactNode {
  return (
    <div inert ref={stillDialogs}>
      {children}
    </div>
  );
}

/** A modal dialog ignores its parent's `inert`, so it needs its own. */
function stillDialogs(screen: HTMLDivElement | null): void {
  for (const dialog of screen?.querySelectorAll("dialog") ?? []) dialog.inert = true;
}
