import { scaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { Table } from "../desk/table";

/** A colour of the charts, by what it means. */
export type Tone = "good" | "staff" | "going" | "lost" | "bad";

/** Shares of `whole`, side by side. The text around it gives the same numbers, so it is hidden from screen readers. */
export function Bar({ parts, whole }: { parts: [Tone, number][]; whole: number }): ReactNode {
  const x = scaleLinear([0, Math.max(1, whole)], [0, 100]);
  let drawn = 0;
  return (
    <svg className="bar" aria-hidden="true">
      {parts.map(([tone, count]) => {
        drawn += count;
        return (
          count > 0 && (
            <rect
              key={tone}
              className={tone}
              x={percent(x(drawn - count))}
              width={percent(x(count))}
              height="100%"
            />
          )
        );
      })}
    </svg>
  );
}

export function percent(value: number): string {
  return `${value.toFixed(2)}%`;
}

export function Legend({ items }: { items: [Tone, string][] }): ReactNode {
  return (
    <ul className="legend" aria-hidden="true">
      {items.map(([tone, label]) => (
        <li key={tone} className={tone}>
          {label}
        </li>
      ))}
    </ul>
  );
}

/** The table behind a chart. The first cell of a row names it. */
export function Numbers({
  of,
  headings,
  rows,
}: {
  of: string;
  headings: string[];
  rows: string[][];
}): ReactNode {
  return (
    <details>
      <summary>{`${of} as a table`}</summary>
      <Table caption={of} headings={headings}>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={headings[column + 1]}>{cell}</td>
            ))}
          </tr>
        ))}
      </Table>
    </details>
  );
}
