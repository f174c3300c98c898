import type { ReactNode } from "react";
import { ResultScreen } from "@/components/screens/result";

export default function PassCancelledPage(): ReactNode {
  return <ResultScreen topic="cancelPass.done" />;
}
