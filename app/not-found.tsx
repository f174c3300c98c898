import type { ReactNode } from "react";
import { ProblemScreen } from "@/components/screens/problem";

export default function NotFoundPage(): ReactNode {
  return <ProblemScreen problem="missing" />;
}
