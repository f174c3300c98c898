import { createContext, type HTMLAttributes, type ReactNode, use } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import type { ActionForm } from "./use-action-form";

export const FormContext = createContext<ActionForm | null>(null);

export function useLiveForm(): ActionForm {
  const form = use(FormContext);
  if (!form) throw new Error("A field must be inside a <Form>");
  return form;
}

type Field = {
  className: string;
  /** The hint and the error, to stand between the label and the input. */
  notes: ReactNode;
  describedBy?: string;
  input(name?: string): HTMLAttributes<HTMLElement> & UseFormRegisterReturn;
};

/** `names` are the field's inputs, where it has more than one. */
export function useField(id: string, hint?: ReactNode, names: string[] = [id]): Field {
  const { problems, values, words, register } = useLiveForm();
  const own = problems.filter(({ field }) => field && names.includes(field));
  const messages = [...new Set(own.map(({ message }) => message))];
  const describedBy = [hint && `${id}-hint`, own[0] && `${id}-error`].filter(Boolean).join(" ") || undefined;
  return {
    className: own[0] ? "field invalid" : "field",
    describedBy,
    notes: (
      <>
        {hint && (
          <div className="hint" id={`${id}-hint`}>
            {hint}
          </div>
        )}
        {own[0] && (
          <div className="error" id={`${id}-error`}>
            {messages.map((message) => (
              <p key={message}>
                <span className="unseen">{words.error} </span>
                {message}
              </p>
            ))}
          </div>
        )}
      </>
    ),
    input: (name = id) => ({
      ...register(name),
      id: name,
      defaultValue: values[name],
      "aria-invalid": own.some(({ field }) => field === name) || undefined,
      "aria-describedby": names.length === 1 ? describedBy : undefined,
      autoCapitalize: "none",
      autoCorrect: "off",
      spellCheck: false,
    }),
  };
}
