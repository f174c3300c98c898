import type { ReactNode } from "react";
import { MissingScreen } from "@/components/screens/fallbacks";

export default function NotFoundPage(): ReactNode {
  return <MissingScreen />;
}
