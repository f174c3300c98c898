import { countMessages } from "./count-messages";
import { addTo, type Counts, type Reporter } from "./counts";
import { type State, stateColumns } from "./state";

export type OutboxFigures = { counts: Counts; oldestQueuedAt: Date | undefined };

/** Messages by "channel|status". The queue is read as it is now; the rest is the last roll-up and what is newer. */
export async function readOutbox(reporter: Reporter, now: Date): Promise<OutboxFigures> {
  const { sql, signal } = reporter;
  const [state] = await sql<State[]>`
    select ${stateColumns(reporter)} from regain.roll_up_state where counted_until is not null`.signal(
    signal,
  );
  const newer = await countMessages(reporter, state?.countedUntil ?? 0, now.getTime() + 1);
  const queues = await sql<{ channel: string; count: number; oldest: number }[]>`
    select channel, count(*)::int, extract(epoch from min(queued_at))::float8 * 1000 as oldest
    from regain.messages where status = 'queued' group by channel`.signal(signal);

  const counted = Object.entries(addTo(newer.outbox, state?.outbox ?? {}));
  return {
    counts: Object.fromEntries([
      ...counted.filter(([name]) => !name.endsWith("|queued")),
      ...queues.map(({ channel, count }) => [`${channel}|queued`, count]),
    ]),
    oldestQueuedAt: queues.length > 0 ? new Date(Math.min(...queues.map(({ oldest }) => oldest))) : undefined,
  };
}
