"use client";

import { createContext, type ReactNode, use } from "react";

const Screen = createContext<ReactNode>(null);

/** An error boundary runs in the browser, which has no messages, so the server hands it a finished screen. */
export function ProvideFaultScreen({
  screen,
  children,
}: {
  screen: ReactNode;
  children: ReactNode;
}): ReactNode {
  return <Screen value={screen}>{children}</Screen>;
}

export function FaultScreen(): ReactNode {
  return use(Screen);
}
