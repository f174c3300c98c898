import { scaleBand, scaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { formatCount, type Slot, type Span } from "@/lib/rules/overview";
import { Legend, Numbers, percent, type Tone } from "./parts";

const formats: Record<Span, Intl.DateTimeFormat> = {
  hour: new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", hour: "2-digit", minute: "2-digit" }),
  day: new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", day: "numeric", month: "short" }),
};
const weekday = new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", weekday: "short" });
const compact = new Intl.NumberFormat("en", { notation: "compact" });

/** From the bottom of a column up: each layer's colour, label, and the value that it reaches. */
const layers: [Tone, string, (slot: Slot) => number][] = [
  ["good", "Without staff", ({ resets, withStaff }) => resets - withStaff],
  ["staff", "With staff", ({ resets }) => resets],
  ["lost", "Not finished", ({ started }) => started],
];

/** Positions are percentages, so the chart fills any width while its text keeps its size. */
export function OverTime({ slots, span }: { slots: Slot[]; span: Span }): ReactNode {
  const labels = slots.map(({ startsAt }) => formats[span].format(startsAt));
  const x = scaleBand([...slots.keys()], [0, 100]).padding(0.22);
  const y = scaleLinear([0, Math.max(1, ...slots.map(({ started }) => started))], [100, 0]).nice(4);
  const ticks = slots.length > 7 ? labels : slots.map(({ startsAt }) => weekday.format(startsAt));
  const labelEvery = Math.ceil(slots.length / 7);

  function columnsOf(layer: number): string {
    const columns = slots.map((slot, position) => {
      const [bottom, top] = [layer - 1, layer].map((index) => y(layers[index]?.[2](slot) ?? 0).toFixed(1));
      const width = x.bandwidth().toFixed(2);
      return bottom === top ? "" : `M${x(position)?.toFixed(2)} ${bottom}V${top}h${width}V${bottom}z`;
    });
    return columns.join("");
  }

  return (
    <section className="panel">
      <div className="overview-title">
        <h2>{`Resets by ${span}`}</h2>
        <Legend items={layers.map(([tone, label]) => [tone, label])} />
      </div>
      <div className="columns">
        <svg role="img" aria-label={`Recoveries by the ${span} of their start, in UTC. A table follows.`}>
          {y
            .ticks(4)
            .filter(Number.isInteger)
            .map((tick) => (
              <g key={tick}>
                <line x2="100%" y1={percent(y(tick))} y2={percent(y(tick))} />
                <text x="-6" y={percent(y(tick))} dy="0.32em" textAnchor="end">
                  {compact.format(tick)}
                </text>
              </g>
            ))}
          <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
            {layers.map(([tone], layer) => (
              <path key={tone} className={tone} d={columnsOf(layer)} />
            ))}
          </svg>
          <g className="times" textAnchor="middle">
            {ticks.map(
              (label, position) =>
                position % labelEvery === Math.floor(labelEvery / 2) && (
                  <text key={label} x={percent((x(position) ?? 0) + x.bandwidth() / 2)} y="100%" dy="1.4em">
                    {label}
                  </text>
                ),
            )}
          </g>
        </svg>
      </div>
      <Numbers
        of="Resets"
        headings={[span === "hour" ? "Hour (UTC)" : "Day (UTC)", "Started", "Resets", "With staff"]}
        rows={slots.map(({ started, resets, withStaff }, position) => [
          labels[position] ?? "",
          ...[started, resets, withStaff].map(formatCount),
        ])}
      />
    </section>
  );
}
