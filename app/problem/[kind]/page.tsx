import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ProblemScreen } from "@/components/screens/problem";
import { pageProblems, problemAt } from "@/lib/rules/page-problems";

export default async function ProblemPage({
  params,
}: {
  params: Promise<{ kind: string }>;
}): Promise<ReactNode> {
  const problem = problemAt(`/problem/${(await params).kind}`) ?? notFound();
  return <ProblemScreen problem={problem} reason={pageProblems[problem].reason} />;
}
