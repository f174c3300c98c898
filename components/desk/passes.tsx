import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { PassesOfAgent } from "@/lib/rules/desk";
import { formatTime } from "@/lib/rules/printable";
import { Table } from "./table";

export function PassesScreen({ agents, days }: { agents: PassesOfAgent[]; days: number }): ReactNode {
  return (
    <section className="panel">
      <h1>Passes by agent</h1>
      <p className="lead">
        {agents.length > 0
          ? `In the last ${days} days. Follow a name to see each pass and its ticket.`
          : `Nobody has issued a pass in the last ${days} days.`}
      </p>
      {agents.length > 0 && (
        <Table caption="Passes by agent" headings={["Agent", "Passes", "Customers", "Latest"]}>
          {agents.map(({ actor, passes, customers, latest }) => (
            <tr key={actor}>
              <th scope="row">
                <a href={sitePath(`/desk/audit?${new URLSearchParams({ event: "staff.pass", actor })}`)}>
                  <bdi>{actor}</bdi>
                </a>
              </th>
              <td>{passes}</td>
              <td>{customers}</td>
              <td>{formatTime(latest)}</td>
            </tr>
          ))}
        </Table>
      )}
    </section>
  );
}
