"use client";

import type { ReactNode } from "react";
import { ActionButton, type ButtonAction } from "./action-button";
import { useLiveForm } from "./use-field";

type Props = { action: ButtonAction; words: Record<"heading" | "lead" | "submit", string> };

/** Shown once step 1 has answered that it is paused, for the username that was typed. */
export function PauseLinkOffer({ action, words }: Props): ReactNode {
  const { problems, refusedValues } = useLiveForm();
  return (
    problems[0]?.reason === "limit.reached" && (
      <section className="offer" id="pause-link">
        <h2>{words.heading}</h2>
        <p>{words.lead}</p>
        <ActionButton
          name="send-link"
          action={action}
          hidden={{ pausedUsername: refusedValues.username ?? "" }}
        >
          {words.submit}
        </ActionButton>
      </section>
    )
  );
}
