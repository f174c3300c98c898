import type { ReactNode } from "react";
import { formatCount, formatShare, type ProviderFigures, shareOf } from "@/lib/rules/overview";
import { Bar, Numbers } from "./parts";

const channels: Record<string, string> = { email: "Email", sms: "SMS", webhook: "Webhook" };

function nameOf({ provider, channel }: ProviderFigures): string {
  const name = channels[channel] ?? channel;
  if (provider === channel) return name;
  return provider === "none" ? `${name} (no provider tried)` : `${name} (${provider})`;
}

export function Deliveries({ deliveries }: { deliveries: ProviderFigures[] }): ReactNode {
  return (
    <section className="panel">
      <h2>Delivery by provider</h2>
      {deliveries.map((figures) => (
        <Provider key={nameOf(figures)} figures={figures} />
      ))}
      {deliveries.length === 0 ? (
        <p className="hint">No message was sent.</p>
      ) : (
        <Numbers
          of="Deliveries"
          headings={["Provider", "Sent", "Failed", "Retrying"]}
          rows={deliveries.map((figures) => [
            nameOf(figures),
            ...[figures.sent, figures.failed, figures.retrying].map(formatCount),
          ])}
        />
      )}
    </section>
  );
}

function Provider({ figures }: { figures: ProviderFigures }): ReactNode {
  const { sent, failed, retrying, failures } = figures;
  const [unsent, all] = [failed + retrying, sent + failed + retrying];
  return (
    <div className="bar-row">
      <div className="bar-label">
        <h3>{nameOf(figures)}</h3>
        <span>{`${formatCount(unsent)} of ${formatCount(all)} not delivered (${formatShare(shareOf(unsent, all))})`}</span>
      </div>
      <Bar
        whole={all}
        parts={[
          ["good", sent],
          ["bad", unsent],
        ]}
      />
      {unsent > 0 && (
        <p className="hint">
          {failures
            .map(({ reason, count }) => `${reason.replaceAll("_", " ")}: ${formatCount(count)}`)
            .join(", ")}
          {retrying > 0 && `. Still being retried: ${formatCount(retrying)}`}
        </p>
      )}
    </div>
  );
}
