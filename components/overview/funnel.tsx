import type { ReactNode } from "react";
import {
  formatCount,
  formatShare,
  isStuck,
  lossLabels,
  type StepFigures,
  shareOf,
  stepLabels,
  sum,
} from "@/lib/rules/overview";
import { Bar, Legend, Numbers } from "./parts";

export function Funnel({ funnel }: { funnel: StepFigures[] }): ReactNode {
  const whole = funnel[0]?.reached ?? 0;
  return (
    <section className="panel">
      <div className="overview-title">
        <h2>Where customers are lost</h2>
        <Legend
          items={[
            ["good", "Passed"],
            ["going", "Still going"],
            ["bad", "Stuck"],
            ["lost", "Other losses"],
          ]}
        />
      </div>
      <ol className="funnel">
        {funnel.map((figures) => (
          <Step key={figures.step} figures={figures} whole={whole} />
        ))}
      </ol>
      <Numbers
        of="The steps"
        headings={["Step", "Reached", "Passed", "Still going", "Lost"]}
        rows={funnel.map(({ step, reached, passed, running }) => [
          stepLabels[step],
          ...[reached, passed, running, reached - passed - running].map(formatCount),
        ])}
      />
    </section>
  );
}

function Step({ figures, whole }: { figures: StepFigures; whole: number }): ReactNode {
  const { step, reached, passed, running, losses } = figures;
  const stuck = sum(losses.filter(({ reason }) => isStuck(reason)).map(({ count }) => count));
  const tally = `${formatCount(passed)} of ${formatCount(reached)}${step === "identity" ? " tries" : ""} passed`;
  return (
    <li data-step={step}>
      <div>
        <div className="bar-label">
          <h3>{stepLabels[step]}</h3>
          <span>
            {reached > 0 ? `${tally} (${formatShare(shareOf(passed, reached))})` : "Nobody got here"}
          </span>
        </div>
        <Bar
          whole={whole}
          parts={[
            ["good", passed],
            ["going", running],
            ["bad", stuck],
            ["lost", reached - passed - running - stuck],
          ]}
        />
      </div>
      {reached > passed && (
        <ul className="reasons">
          {losses.map(({ reason, count }) => (
            <li key={reason} className={isStuck(reason) ? "bad" : "lost"} data-loss={reason}>
              {`${lossLabels[reason]}${isStuck(reason) ? " (stuck)" : ""} `}
              <b>{formatCount(count)}</b>
            </li>
          ))}
          {running > 0 && (
            <li className="going">
              Still going <b>{formatCount(running)}</b>
            </li>
          )}
        </ul>
      )}
    </li>
  );
}
