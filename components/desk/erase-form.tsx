"use client";

import { type ReactNode, useActionState } from "react";
import type { DeskFormAction } from "@/lib/rules/desk";
import { Card } from "../layout/card";
import { Field, Problems } from "./fields";

type Props = { action: DeskFormAction; name: string; reference: string; staysInDirectory: boolean };

export function EraseForm({ action, name, reference, staysInDirectory }: Props): ReactNode {
  const [{ problems }, post] = useActionState(action, { problems: [] });
  return (
    <Card>
      <Problems problems={problems} />
      <h1>
        Erase <bdi>{name}</bdi>?
      </h1>
      <p className="lead">
        This deletes their answers, recoveries, passes and messages, and makes their audit rows anonymous.{" "}
        {staysInDirectory
          ? "Their record in your own directory stays, and counts as never enrolled."
          : "Their account is deleted too."}
      </p>
      <form action={post} noValidate>
        <input type="hidden" name="customer" value={reference} />
        <Field
          type="checkbox"
          name="sure"
          label="I understand that this cannot be undone"
          problems={problems}
        />
        <button type="submit" className="button danger" data-action="erase">
          Erase this customer
        </button>
      </form>
      <p className="card-footer">
        <a href={`../desk?customer=${reference}`}>Back to the customer</a>
      </p>
    </Card>
  );
}
