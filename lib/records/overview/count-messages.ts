import { addAt, addTo, type Counts, iso, type Reporter, type Series } from "./counts";

export type MessageCounts = {
  /** "result|provider|channel|cause", by the hour in which the message was queued. */
  series: Series;
  /** "channel|status". */
  outbox: Counts;
};

type Group = Record<"channel" | "status", string> &
  Record<"provider" | "failure", string | null> & { hour: number; count: number };

/** The messages that were queued from `from` until `to`, as they stand now. */
export async function countMessages(
  { sql, signal }: Reporter,
  from: number,
  to: number,
): Promise<MessageCounts> {
  const groups = await sql<Group[]>`
    select floor(extract(epoch from queued_at) / 3600)::float8 * 3600000 as hour,
      channel, status, provider, failure, count(*)::int
    from regain.messages where queued_at >= ${iso(from)} and queued_at < ${iso(to)}
    group by 1, 2, 3, 4, 5`.signal(signal);

  const counts: MessageCounts = { series: new Map(), outbox: {} };
  for (const group of groups) {
    const { hour, channel, status, provider, failure, count } = group;
    addAt(counts.series, hour, {
      [[resultOf(group), provider ?? "none", channel, failure].join("|")]: count,
    });
    addTo(counts.outbox, { [`${channel}|${status}`]: count });
  }
  return counts;
}

function resultOf({ status, provider, failure }: Group): "sent" | "failed" | "retrying" | "untried" {
  if (status === "sent") return "sent";
  if (status === "queued") return failure ? "retrying" : "untried";
  // A code that was no longer needed before any provider was asked is nobody's failure.
  return failure === "recovery_over" && !provider ? "untried" : "failed";
}
