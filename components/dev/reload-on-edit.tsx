"use client";

import { useEffect } from "react";

const pollMilliseconds = 1000;

/** Reloads the page once `url` answers with another version. */
export function ReloadOnEdit({ url, version }: { url: string; version: string }): null {
  useEffect(() => {
    const leaving = new AbortController();
    reloadWhenOutdated(url, version, leaving.signal);
    return () => leaving.abort();
  }, [url, version]);
  return null;
}

async function reloadWhenOutdated(url: string, version: string, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await new Promise((resolve) => setTimeout(resolve, pollMilliseconds));
    if (document.hidden) continue;
    const latest = await fetch(url, { signal })
      .then((response) => (response.ok ? response.text() : version))
      .catch(() => version);
    if (latest !== version) return location.reload();
  }
}
