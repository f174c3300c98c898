import type { ReactNode } from "react";
import type { Reason } from "@/lib/rules/outcome";
import { Card } from "../layout/card";

export type ProblemWords = Record<"title" | "heading" | "lead" | "next" | "nextPath", string>;

/** Takes finished words, so that the browser can draw it too. */
export function ProblemCard({ words, reason }: { words: ProblemWords; reason?: Reason }): ReactNode {
  return (
    <Card>
      <div data-error={reason}>
        <title>{words.title}</title>
        <h1>{words.heading}</h1>
        <p className="lead">{words.lead}</p>
        <a className="button" href={words.nextPath}>
          {words.next}
        </a>
      </div>
    </Card>
  );
}
