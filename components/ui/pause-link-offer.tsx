"use client";

import type { ReactNode } from "react";
import { ActionButton, type ButtonAction } from "./action-button";
import { useLiveForm } from "./use-field";

type Props = { action: ButtonAction; words: Record<"heading" | "lead" | "username" | "submit", string> };

/** Shown once step 1 has answered that it is paused, for the username that was typed. */
export function PauseLinkOffer({ action, words }: Props): ReactNode {
  const { problems, refusedValues } = useLiveForm();
  const { username } = refusedValues;
  return (
    problems[0]?.reason === "limit.reached" && (
      <section className="offer" id="pause-link">
        <h2>{words.heading}</h2>
        <p>{words.lead}</p>
        <ActionButton
          name="send-link"
          action={action}
          hidden={username === undefined ? {} : { pausedUsername: username }}
          fields={username === undefined && <UsernameField label={words.username} />}
        >
          {words.submit}
        </ActionButton>
      </section>
    )
  );
}

/** In a flood, paused clients all get one copy of the page, which cannot know what they typed. */
function UsernameField({ label }: { label: string }): ReactNode {
  return (
    <div className="field">
      <label htmlFor="pausedUsername">{label}</label>
      <input
        type="text"
        id="pausedUsername"
        name="pausedUsername"
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
        required
      />
    </div>
  );
}
