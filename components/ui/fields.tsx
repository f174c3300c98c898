"use client";

import { type ComponentProps, type ReactNode, useEffect, useState } from "react";
import { useField, useLiveForm } from "./use-field";

export type FieldProps = { name: string; label: string; hint?: ReactNode } & ComponentProps<"input">;

export function TextField({ name, label, hint, ...attributes }: FieldProps): ReactNode {
  const field = useField(name, hint);
  return (
    <div className={field.className}>
      <label htmlFor={name}>{label}</label>
      {field.notes}
      <input type="text" {...field.input()} {...attributes} />
    </div>
  );
}

export type RevealWords = Record<"show" | "hide" | "showField" | "hideField", string>;

export function RevealableField({
  name,
  label,
  hint,
  words,
  ...attributes
}: FieldProps & { words: RevealWords }): ReactNode {
  const field = useField(name, hint);
  const { isPending } = useLiveForm();
  const [isShown, setShown] = useState(false);
  // A browser may remember and later suggest what a text input submits, so the password is hidden on submit.
  useEffect(() => {
    if (isPending) setShown(false);
  }, [isPending]);
  return (
    <div className={field.className}>
      <label htmlFor={name}>{label}</label>
      {field.notes}
      <div className="revealable">
        <input type={isShown ? "text" : "password"} {...field.input()} {...attributes} />
        <button
          type="button"
          className="needs-script"
          aria-controls={name}
          onClick={() => setShown(!isShown)}
        >
          <span aria-hidden>{isShown ? words.hide : words.show}</span>
          <span className="unseen">{isShown ? words.hideField : words.showField}</span>
        </button>
      </div>
    </div>
  );
}

type DateProps = {
  name: string;
  label: string;
  hint: ReactNode;
  parts: { part: string; label: string }[];
  /** "bday" lets a browser fill in a date of birth. */
  autoComplete?: string;
};

export function DateField({ name, label, hint, parts, autoComplete }: DateProps): ReactNode {
  const field = useField(
    name,
    hint,
    parts.map(({ part }) => `${name}.${part}`),
  );
  return (
    <fieldset className={field.className} aria-describedby={field.describedBy}>
      <legend>{label}</legend>
      {field.notes}
      <div className="date">
        {parts.map(({ part, label }) => (
          <div key={part} className={`date-${part}`}>
            <label htmlFor={`${name}.${part}`}>{label}</label>
            <input
              type="text"
              inputMode="numeric"
              autoComplete={autoComplete ? `${autoComplete}-${part}` : "off"}
              {...field.input(`${name}.${part}`)}
            />
          </div>
        ))}
      </div>
    </fieldset>
  );
}

export type Option = { value: string; label: string };

export function SelectField({
  name,
  label,
  options,
}: {
  name: string;
  label: string;
  options: Option[];
}): ReactNode {
  const field = useField(name);
  return (
    <div className={field.className}>
      <label htmlFor={name}>{label}</label>
      {field.notes}
      <select {...field.input()}>
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

type ChoiceProps = {
  name: string;
  label: string;
  choices: (Option & { detail: string })[];
};

/** Not registered with react-hook-form, which would clear a choice made before the scripts arrived. */
export function ChoiceField({ name, label, choices }: ChoiceProps): ReactNode {
  const field = useField(name);
  const { values } = useLiveForm();
  const chosen = choices.find(({ value }) => value === values[name]) ?? choices[0];
  return (
    <fieldset className={field.className} aria-describedby={field.describedBy}>
      <legend>{label}</legend>
      {field.notes}
      {choices.map((choice, position) => (
        <label key={choice.value} className="choice">
          <input
            type="radio"
            name={name}
            id={position === 0 ? name : undefined}
            value={choice.value}
            defaultChecked={choice === chosen}
          />
          <span>
            {choice.label} <bdi dir="ltr">{choice.detail}</bdi>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

/** Never disabled, because a disabled button drops the focus. The form itself ignores a second click. */
export function Submit({ children }: { children: string }): ReactNode {
  const { isPending, words } = useLiveForm();
  return (
    <div className="submit">
      <button type="submit" className="button" aria-disabled={isPending || undefined}>
        {children}
      </button>
      <span role="status">{isPending && words.working}</span>
    </div>
  );
}
