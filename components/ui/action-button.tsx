import type { ReactNode } from "react";

export type ButtonAction = (form: FormData) => Promise<void>;

type Props = {
  /** Its `data-action`, by which tests find it. */
  name: string;
  action: ButtonAction;
  hidden?: Record<string, string>;
  isPrimary?: boolean;
  children: ReactNode;
};

/** A form with nothing to fill in. */
export function ActionButton({ name, action, hidden = {}, isPrimary, children }: Props): ReactNode {
  return (
    <form action={action}>
      {Object.entries(hidden).map(([input, value]) => (
        <input key={input} type="hidden" name={input} value={value} />
      ))}
      <button type="submit" className={isPrimary ? "button" : "button secondary"} data-action={name}>
        {children}
      </button>
    </form>
  );
}
