import type { ReactNode } from "react";
import type { CapturedMessage } from "@/lib/rules/message";
import { Card } from "../layout/card";
import { ActionButton, type ButtonAction } from "../ui/action-button";

/** A tool for the people who try the demo, so its words are not in messages/. */
export function Inbox({
  messages,
  endWait,
}: {
  messages: CapturedMessage[];
  endWait: ButtonAction;
}): ReactNode {
  return (
    <Card>
      <div lang="en" dir="ltr">
        <title>Demo inbox</title>
        <h1>Demo inbox</h1>
        <p className="lead">
          {messages.length > 0
            ? "What the demo would have sent, newest first."
            : "Nothing has been sent yet."}{" "}
          <a href="?">Check again</a>
        </p>
        {messages.map(({ id, kind, channel, to, subject, text, link, receivedAt }) => (
          <article key={id} className="captured">
            <h2 dir="auto">{subject || "Text message"}</h2>
            <p className="hint">
              {channel === "sms" ? "SMS" : "Email"} to {to}, {receivedAt.toISOString().slice(11, 19)} UTC
            </p>
            <p className="captured-text" dir="auto">
              {text}
            </p>
            {link && (
              <p className="aside">
                <a href={link}>Open the link</a>
              </p>
            )}
            {link && kind === "pass-requested" && (
              <ActionButton name="end-wait" action={endWait} hidden={{ link }}>
                End the wait now
              </ActionButton>
            )}
          </article>
        ))}
      </div>
    </Card>
  );
}
