"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useWatch } from "react-hook-form";
import { checkRules, type PasswordRules } from "@/lib/rules/password-rules";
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

export type Strength = "weak" | "fair" | "strong";

type StrengthProps = { name: string; minLength: number; personal: string; words: Record<Strength, string> };

/** A hint, not a rule: the server decides. Its word list is fetched at the first keystroke. */
export function PasswordStrength({ name, minLength, personal, words }: StrengthProps): ReactNode {
  const password = useTyped(name);
  const [strength, setStrength] = useState<Strength>();
  useEffect(() => {
    if (!password) return setStrength(undefined);
    let isCurrent = true;
    const pause = setTimeout(async () => {
      const estimator = await import("./estimate-strength").catch(() => undefined);
      if (!isCurrent) return;
      setStrength(
        [...password].length < minLength ? undefined : estimator?.estimateStrength(password, personal),
      );
    }, 200);
    return () => {
      isCurrent = false;
      clearTimeout(pause);
    };
  }, [password, minLength, personal]);
  return (
    <p className="strength needs-script" data-strength={strength} aria-live="polite">
      {strength && words[strength]}
    </p>
  );
}
