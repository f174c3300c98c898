import type { ReactNode } from "react";
import {
  formatCount,
  formatShare,
  neededStaff,
  type Overview,
  shareOf,
  type Way,
  wayLabels,
} from "@/lib/rules/overview";
import { Bar, Numbers } from "./parts";

export function Ways({ ways, resets }: Pick<Overview, "ways" | "resets">): ReactNode {
  const used = (Object.entries(ways) as [Way, number][]).filter(([, count]) => count > 0);
  const shareText = (count: number): string => formatShare(shareOf(count, resets));
  return (
    <section className="panel">
      <h2>How they got through</h2>
      {used.map(([way, count]) => (
        <div key={way} className="bar-row">
          <div className="bar-label">
            <h3>{wayLabels[way]}</h3>
            <span>{`${formatCount(count)} (${shareText(count)})`}</span>
          </div>
          <Bar whole={resets} parts={[[neededStaff(way) ? "staff" : "good", count]]} />
        </div>
      ))}
      {used.length === 0 ? (
        <p className="hint">Nobody has finished.</p>
      ) : (
        <Numbers
          of="Ways through"
          headings={["Way", "Resets", "Share"]}
          rows={used.map(([way, count]) => [wayLabels[way], formatCount(count), shareText(count)])}
        />
      )}
    </section>
  );
}
