import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { CustomerView, DeskFormAction, DeskFormState } from "@/lib/rules/desk";
import { formatTime } from "@/lib/rules/printable";
import { ActionButton, type ButtonAction } from "../ui/action-button";
import { IssuePassForm } from "./pass-form";

const buttons = [
  [
    "unpause",
    "unpause",
    "Lift the pause",
    "Look at the timeline first. A pause that a stranger caused is protecting the account.",
  ],
  ["cancelPass", "cancel-pass", "Cancel the pass", "Stops a pass that is waiting or unused."],
  [
    "endRecovery",
    "end-recovery",
    "End the recovery",
    "A recovery is running. End it if the caller did not start it.",
  ],
] as const;

type Props = {
  view: CustomerView;
  actions: { issuePass: DeskFormAction } & Record<(typeof buttons)[number][0], ButtonAction>;
  isSupervisor: boolean;
  /** For the gallery. */
  passState?: DeskFormState;
};

export function CustomerScreen({ view, actions, isSupervisor, passState }: Props): ReactNode {
  const { reference, name, diagnosis, summary, timeline, may } = view;
  const offered = buttons.filter(([key]) => may[key]);
  return (
    <div className="customer">
      <section className="panel">
        <h1>
          <bdi>{name}</bdi>
        </h1>
        <p className="notice diagnosis" data-diagnosis={diagnosis.code}>
          {diagnosis.sentence}
        </p>
        <dl>
          {summary.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </section>

      <div className="actions">
        {offered.map(([key, action, label, hint]) => (
          <section key={key} className="panel">
            <p className="hint">{hint}</p>
            <ActionButton name={action} action={actions[key]} hidden={{ customer: reference }}>
              {label}
            </ActionButton>
          </section>
        ))}
        {may.issuePass && (
          <section className="panel">
            <h2>Issue a pass</h2>
            <IssuePassForm action={actions.issuePass} reference={reference} state={passState} />
          </section>
        )}
        {!may.unpause && (
          <section className="panel">
            <p className="hint">Nothing is paused, but they may be close to a limit.</p>
            <ActionButton name="unpause" action={actions.unpause} hidden={{ customer: reference }}>
              Give back all tries
            </ActionButton>
          </section>
        )}
        {isSupervisor && (
          <p className="aside">
            <a href={sitePath(`/desk/audit?customer=${reference}`)}>Their audit log</a>
            <a href={sitePath(`/desk/erase?customer=${reference}`)} data-action="erase">
              Erase this customer
            </a>
          </p>
        )}
      </div>

      <section className="panel">
        <h2>Timeline</h2>
        <ol className="timeline">
          {timeline.map(({ at, what, from, isProblem }, position) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: entries have no id, and are never reordered
            <li key={position} className={isProblem ? "problem" : undefined}>
              {what}
              <span className="hint">
                <time dateTime={at.toISOString()}>{formatTime(at)}</time>
                {from && (
                  <>
                    {" "}
                    · <bdi>{from}</bdi>
                  </>
                )}
              </span>
            </li>
          ))}
        </ol>
      </section>
    </div>
  );
}
