"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useWatch } from "react-hook-form";
import { checkRules, type PasswordRules, type Strength } from "@/lib/rules/password-rules";
import { useLiveForm } from "./use-field";

/** `only` holds the one rule that the line is about. */
export type RuleLine = { text: string; only: PasswordRules };

function useTyped(name: string): string {
  const { control } = useLiveForm();
  // Watching the field reports only changes, and so misses what was typed before the scripts loaded.
  const [early, setEarly] = useState<string>();
  useEffect(() => setEarly((document.getElementById(name) as HTMLInputElement).value), [name]);
  return useWatch({ control, name }) ?? early ?? "";
}

export function PasswordChecklist({
  name,
  lines,
  met,
}: {
  name: string;
  lines: RuleLine[];
  met: string;
}): ReactNode {
  const password = useTyped(name);
  return (
    <ul className="rules" aria-live="polite">
      {lines.map(({ text, only }) => {
        const isMet = checkRules(password, only).length === 0;
        return (
          <li key={text} className={isMet ? "met" : undefined} aria-atomic>
            {text}
            {isMet && <span className="unseen"> {met}</span>}
          </li>
        );
      })}
    </ul>
  );
}

type StrengthProps = { name: string; minLength: number; words: Record<Strength, string> };

/** Shows the verdict of the server, which also decides on submit. */
export function PasswordStrength({ name, minLength, words }: StrengthProps): ReactNode {
  const password = useTyped(name);
  const [strength, setStrength] = useState<Strength>();
  useEffect(() => {
    if ([...password].length < minLength) return setStrength(undefined);
    const outdated = new AbortController();
    const pause = setTimeout(async () => {
      const answer = await askStrength(password, outdated.signal);
      if (!outdated.signal.aborted) setStrength(answer);
    }, 400);
    return () => {
      outdated.abort();
      clearTimeout(pause);
    };
  }, [password, minLength]);
  return (
    <p className="strength needs-script" data-strength={strength} aria-live="polite">
      {strength && words[strength]}
    </p>
  );
}

/** Each page with a new password has this route beside it. Without an answer there is no hint. */
function askStrength(password: string, signal: AbortSignal): Promise<Strength | undefined> {
  const headers = { "content-type": "application/json" };
  return fetch("strength", { method: "POST", headers, body: JSON.stringify({ password }), signal })
    .then(async (response) => (await response.json()).strength)
    .catch(() => undefined);
}
