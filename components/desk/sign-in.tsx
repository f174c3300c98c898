import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { Card } from "../layout/card";
import { ActionButton, type ButtonAction } from "../ui/action-button";

export function DeskSignIn({
  hasProvider,
  signInAsSample,
}: {
  hasProvider: boolean;
  signInAsSample?: ButtonAction;
}): ReactNode {
  return (
    <Card>
      <h1>Help desk</h1>
      <p className="lead">For staff who help customers back into their accounts.</p>
      {hasProvider && (
        <a className="button" href={sitePath("/desk/sign-in")} data-action="sign-in">
          Sign in with your work account
        </a>
      )}
      {signInAsSample && (
        <section className="offer">
          <h2>Try the demo as sample staff</h2>
          {["agent", "supervisor"].map((role) => (
            <ActionButton key={role} name={`sign-in-${role}`} action={signInAsSample} hidden={{ role }}>
              Sign in as {role === "agent" ? "an agent" : "a supervisor"}
            </ActionButton>
          ))}
        </section>
      )}
    </Card>
  );
}
