import type { ReactNode } from "react";
import { ResultScreen } from "@/components/screens/result";
import { problemPath } from "@/lib/rules/page-problems";
import { redirectFromPage } from "@/lib/web/pages";

type Props = { params: Promise<{ result: string }> };

const results = ["sent", "over", "refused"] as const;

export default async function PauseLinkResultPage({ params }: Props): Promise<ReactNode> {
  const { result } = await params;
  // The page that `notFound` leads to would be blank without JavaScript.
  const known = results.find((known) => known === result) ?? redirectFromPage(problemPath("missing"));
  return <ResultScreen topic={`pauseLink.${known}`} />;
}
