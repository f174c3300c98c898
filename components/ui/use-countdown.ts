import { useEffect, useState } from "react";

/** Uses the wall clock, because a phone stops timers while its owner is in the mail app. */
export function useCountdown(from: { seconds: number }): number {
  const [passed, setPassed] = useState({ from, seconds: 0 });
  useEffect(() => {
    const start = Date.now();
    const timer = setInterval(() => {
      const seconds = Math.round((Date.now() - start) / 1000);
      setPassed({ from, seconds });
      if (seconds >= from.seconds) clearInterval(timer);
    }, 1000);
    return () => clearInterval(timer);
  }, [from]);
  return Math.max(0, from.seconds - (passed.from === from ? passed.seconds : 0));
}

/** Puts "1:05" in place of the message's {time}. */
export function withTime(message: string, seconds: number): string {
  return message.replace("{time}", `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`);
}
