import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import type { AuditPage } from "@/lib/rules/desk";
import { formatTime } from "@/lib/rules/printable";
import { Field, Problems } from "./fields";
import { Table } from "./table";

const filters = [
  ["since", "First day", "Such as 2030-01-15"],
  ["until", "Last day", "Days are in UTC"],
  ["event", "Event", "Such as staff.pass"],
  ["outcome", "Outcome", "Such as code.wrong"],
  ["actor", "Staff member", "Any part of a name"],
] as const;

export function AuditScreen({ search, problems, lines, before }: AuditPage): ReactNode {
  const query = new URLSearchParams(Object.entries(search).filter(([, value]) => value));
  return (
    <section className="panel">
      <Problems problems={problems} />
      <h1>{search.customer ? "One customer's audit log" : "Audit log"}</h1>
      <form action={sitePath("/desk/audit")} className="filters" noValidate>
        {filters.map(([name, label, hint]) => (
          <Field key={name} {...{ name, label, hint, problems }} defaultValue={search[name]} />
        ))}
        {search.customer && <input type="hidden" name="customer" value={search.customer} />}
        <button type="submit" className="button">
          Search
        </button>
      </form>
      {problems.length === 0 && lines.length === 0 && <p>Nothing matches.</p>}
      {lines.length > 0 && (
        <>
          <Table
            caption="Audit log, newest first"
            headings={["Time", "Event", "Outcome", "From", "Recovery", "Ticket"]}
          >
            {lines.map(({ id, at, event, outcome, from, recovery, ticket }) => (
              <tr key={id}>
                <td>{formatTime(new Date(at))}</td>
                <td>{event}</td>
                <td>{outcome}</td>
                <td>
                  <bdi>{from}</bdi>
                </td>
                <td>{recovery}</td>
                <td>
                  <bdi>{ticket}</bdi>
                </td>
              </tr>
            ))}
          </Table>
          <p className="aside">
            {before && (
              <a href={sitePath(`/desk/audit?${query}&before=${before}`)} data-action="older">
                Older rows
              </a>
            )}
            <a href={sitePath(`/desk/audit/export?${query}`)} data-action="export">
              Export all that matches, as CSV
            </a>
          </p>
        </>
      )}
    </section>
  );
}
