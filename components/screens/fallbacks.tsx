"use client";

// Next sends these two screens along with every page, in case it fails. So a page carries only their words.
import { createContext, type ReactNode, use } from "react";
import { ProblemCard, type ProblemWords } from "./problem-card";

type FallbackWords = Record<"fault" | "missing", ProblemWords>;

const Words = createContext<FallbackWords | null>(null);

export function ProvideFallbackWords({
  children,
  ...words
}: FallbackWords & { children: ReactNode }): ReactNode {
  return <Words value={words}>{children}</Words>;
}

export function FaultScreen(): ReactNode {
  const words = use(Words);
  return words && <ProblemCard words={words.fault} reason="service.unavailable" />;
}

export function MissingScreen(): ReactNode {
  const words = use(Words);
  return words && <ProblemCard words={words.missing} />;
}
