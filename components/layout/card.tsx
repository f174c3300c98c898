import type { ReactNode } from "react";

export function Card({ children }: { children: ReactNode }): ReactNode {
  return <div className="card">{children}</div>;
}
