"use client";

import { type ReactNode, useActionState } from "react";
import type { DeskFormAction, DeskFormState } from "@/lib/rules/desk";
import { Field, Problems } from "./fields";

type Props = { action: DeskFormAction; isAlone: boolean; state?: DeskFormState };

/** A post, so that the username is in no URL. */
export function SearchForm({ action, isAlone, state = { problems: [] } }: Props): ReactNode {
  const [{ problems, values }, post] = useActionState(action, state);
  return (
    <search className="panel">
      <Problems problems={problems} />
      {isAlone && <h1>Find a customer</h1>}
      <form action={post} className="inline" noValidate>
        <Field
          name="username"
          label={isAlone ? "Username" : "Find another username"}
          hint={isAlone ? "Each search is recorded under your name." : undefined}
          problems={problems}
          defaultValue={values?.username}
        />
        <button type="submit" className={isAlone ? "button" : "button secondary"}>
          Find
        </button>
      </form>
    </search>
  );
}
