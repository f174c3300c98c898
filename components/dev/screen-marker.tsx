"use client";

import { type ReactNode, useEffect, useState } from "react";

/** Carries the theme to the stylesheet, and tells the kit once the screen's scripts have run. */
export function ScreenMarker({ theme }: { theme?: string }): ReactNode {
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return <div hidden data-theme={theme} data-ready={isReady || undefined} />;
}
