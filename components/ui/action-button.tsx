import type { ReactNode } from "react";

export type ButtonAction = (form: FormData) => Promise<void>;

type Props = {
  /** Its `data-action`, by which tests find it. */
  name: string;
  action: ButtonAction;
  hidden?: Record<string, string>;
  /** For the rare button that needs something typed. */
  fields?: ReactNode;
  isPrimary?: boolean;
  children: ReactNode;
};

/** A form that is a button. */
export function ActionButton({ name, action, hidden = {}, fields, isPrimary, children }: Props): ReactNode {
  return (
    <form action={action}>
      {Object.entries(hidden).map(([input, value]) => (
        <input key={input} type="hidden" name={input} value={value} />
      ))}
      {fields}
      <button type="submit" className={isPrimary ? "button" : "button secondary"} data-action={name}>
        {children}
      </button>
    </form>
  );
}
