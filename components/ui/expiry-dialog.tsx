"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import type { TimeLeft } from "@/lib/rules/lifetime";
import { fetchTimeLeft } from "./time-left";
import { useCountdown, withTime } from "./use-countdown";

type Words = Record<"title" | "idle" | "final" | "extend" | "close", string>;

const warningSeconds = 120;

export function ExpiryDialog({ timeLeft: initial, words }: { timeLeft: TimeLeft; words: Words }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [timeLeft, setTimeLeft] = useState(initial);
  const seconds = useCountdown(timeLeft);
  const phase = seconds === 0 ? "over" : seconds <= warningSeconds ? "closing" : "open";

  useEffect(() => {
    if (phase === "open") return dialog.current?.close();
    // A refused submit or another tab may have restarted the clock, so ask the server.
    fetchTimeLeft("GET").then((latest) => {
      if (latest?.seconds === 0 && phase === "over") return location.reload();
      if (latest?.seconds) setTimeLeft(latest);
      if (phase === "closing" && (latest?.seconds ?? 0) <= warningSeconds) dialog.current?.showModal();
    });
  }, [phase]);

  async function extend(): Promise<void> {
    dialog.current?.close();
    const latest = await fetchTimeLeft("POST");
    if (latest) setTimeLeft(latest);
  }

  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby="expiry-title"
      aria-describedby="expiry-text"
      onCancel={extend}
    >
      <h2 id="expiry-title">{words.title}</h2>
      <p id="expiry-text" className="lead">
        {withTime(timeLeft.canExtend ? words.idle : words.final, seconds)}
      </p>
      <button type="button" className="button" onClick={extend}>
        {timeLeft.canExtend ? words.extend : words.close}
      </button>
    </dialog>
  );
}
