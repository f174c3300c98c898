import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ResultScreen } from "@/components/screens/result";

const results = ["sent", "over", "refused"] as const;

export default async function PauseLinkResultPage({
  params,
}: {
  params: Promise<{ result: string }>;
}): Promise<ReactNode> {
  const { result } = await params;
  return <ResultScreen topic={`pauseLink.${results.find((known) => known === result) ?? notFound()}`} />;
}
