"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { Trouble } from "@/lib/rules/message";

type Props = { trouble?: Trouble; views: Record<Trouble | "sent", ReactNode> };

/** Refusals come within moments and bounces within minutes, so polling slows down, and stops after ten minutes. */
const pollSeconds = [1, 2, 3, ...Array<number>(12).fill(5), ...Array<number>(36).fill(15)];

/**
 * The page is rendered before the provider has answered. This updates the notice without clearing the form.
 */
export function LiveDelivery({ trouble: initial, views }: Props): ReactNode {
  const [trouble, setTrouble] = useState(initial);
  useEffect(() => {
    const leaving = new AbortController();
    watchDelivery(leaving.signal, setTrouble);
    return () => leaving.abort();
  }, []);
  return <div aria-live="polite">{views[trouble ?? "sent"]}</div>;
}

async function watchDelivery(signal: AbortSignal, show: (trouble?: Trouble) => void): Promise<void> {
  for (const seconds of pollSeconds) {
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    if (signal.aborted) return;
    const latest: { trouble?: Trouble } | undefined = await fetch("delivery", { signal })
      .then((response) => (response.ok ? response.json() : undefined))
      .catch(() => undefined);
    if (latest) show(latest.trouble);
    if (latest?.trouble === "failed") return;
  }
}
