import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { listCaveats, type Overview, periods } from "@/lib/rules/overview";
import { formatTime } from "@/lib/rules/printable";
import { Deliveries } from "./deliveries";
import { Funnel } from "./funnel";
import { Headlines } from "./headlines";
import { OverTime } from "./over-time";
import { Ways } from "./ways";
import "./overview.css";

/** Only the demo has `addSamples`. */
type Props = { overview: Overview; addSamples?(): Promise<void> };

export function OverviewScreen({ overview, addSamples }: Props): ReactNode {
  const caveats = listCaveats(overview);
  const hasTries = overview.funnel.some(({ reached }) => reached > 0);
  return (
    <div className="overview">
      <section className="panel">
        <div className="overview-title">
          <h1>Is recovery working?</h1>
          <nav aria-label="Period">
            {Object.entries(periods).map(([period, { label }]) => (
              <a
                key={period}
                href={sitePath(`/desk/overview?period=${period}`)}
                aria-current={period === overview.period ? "true" : undefined}
              >
                {label.replace("Last ", "")}
              </a>
            ))}
          </nav>
        </div>
        <Headlines overview={overview} />
        {caveats.length > 0 && <p className="notice">{caveats.join(" ")}</p>}
        {addSamples && !overview.hasSampleTraffic && (
          <form action={addSamples}>
            <button type="submit" className="button secondary" data-action="add-sample-traffic">
              Fill the demo with sample traffic
            </button>
          </form>
        )}
      </section>
      {hasTries && <Funnel funnel={overview.funnel} />}
      {overview.started > 0 && <OverTime slots={overview.overTime} span={periods[overview.period].span} />}
      {(hasTries || overview.deliveries.length > 0) && (
        <div className="overview-pair">
          <Ways ways={overview.ways} resets={overview.resets} />
          <Deliveries deliveries={overview.deliveries} />
        </div>
      )}
      <p className="hint">{`From ${formatTime(overview.since)} to ${formatTime(overview.until)}.`}</p>
    </div>
  );
}
