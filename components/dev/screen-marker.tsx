"use client";

import { type ReactNode, useEffect, useState } from "react";

/** Carries the theme to the stylesheet and the brand's pictures, and tells the kit once the screen's scripts have run. */
export function ScreenMarker({ theme }: { theme?: string }): ReactNode {
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    if (theme) choosePictures(theme);
    setReady(true);
  }, [theme]);
  return <div hidden data-theme={theme} data-ready={isReady || undefined} />;
}

/** A dark logo is chosen by a media query, which follows the system and not the gallery's switch. */
function choosePictures(theme: string): void {
  for (const source of document.querySelectorAll<HTMLSourceElement>(".brand source")) {
    source.media = theme === "dark" ? "all" : "not all";
  }
}
