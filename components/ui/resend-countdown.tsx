"use client";

import type { ReactNode } from "react";
import { useCountdown, withTime } from "./use-countdown";

export function ResendCountdown({
  wait,
  message,
}: {
  wait: { seconds: number };
  message: string;
}): ReactNode {
  const seconds = useCountdown(wait);
  return (
    seconds > 0 && (
      <span className="hint needs-script" role="timer">
        {withTime(message, seconds)}
      </span>
    )
  );
}
