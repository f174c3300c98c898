import { desc, eq } from "drizzle-orm";
import { auditEvents, messages, recoveries } from "@/db/schema";
import type { BaseServices } from "@/lib/base/services";

/** The most recoveries, events or deliveries that are listed. The audit export has the rest. */
export const mostShown = 50;

type Row<Table extends { $inferSelect: object }, Name extends keyof Table["$inferSelect"]> = Pick<
  Table["$inferSelect"],
  Name
>;

export type PastRecovery = Row<typeof recoveries, "id" | "startedAt" | "step" | "codesSent" | "codeTries"> & {
  state: "running" | "done" | "ended" | "expired";
};
export type PastEvent = Row<
  typeof auditEvents,
  "at" | "event" | "outcome" | "recoveryId" | "address" | "actor" | "ticket"
>;
export type Delivery = Row<
  typeof messages,
  "queuedAt" | "kind" | "channel" | "status" | "attempts" | "provider" | "providerId" | "failure"
>;

// Each reader lists its columns, so that a column added later is not shown to staff by accident. Rows come
// newest first.

export async function readRecoveries({ db, now }: BaseServices, accountId: string): Promise<PastRecovery[]> {
  const rows = await db
    .select()
    .from(recoveries)
    .where(eq(recoveries.accountId, accountId))
    .orderBy(desc(recoveries.startedAt))
    .limit(mostShown);
  return rows.map((row) => {
    const { id, startedAt, step, codesSent, codeTries } = row;
    return { id, startedAt, step, codesSent, codeTries, state: stateOf(row, now()) };
  });
}

export function readEvents({ db }: BaseServices, accountId: string): Promise<PastEvent[]> {
  const { at, event, outcome, recoveryId, address, actor, ticket } = auditEvents;
  return db
    .select({ at, event, outcome, recoveryId, address, actor, ticket })
    .from(auditEvents)
    .where(eq(auditEvents.accountId, accountId))
    .orderBy(desc(auditEvents.id))
    .limit(mostShown);
}

export function readDeliveries({ db }: BaseServices, accountId: string): Promise<Delivery[]> {
  const { queuedAt, kind, channel, status, attempts, provider, providerId, failure } = messages;
  return db
    .select({ queuedAt, kind, channel, status, attempts, provider, providerId, failure })
    .from(messages)
    .where(eq(messages.accountId, accountId))
    .orderBy(desc(queuedAt))
    .limit(mostShown);
}

export function addressesIn(events: PastEvent[]): string[] {
  return [...new Set(events.flatMap(({ address }) => address ?? []))];
}

function stateOf(row: typeof recoveries.$inferSelect, now: Date): PastRecovery["state"] {
  if (row.step === "done") return "done";
  if (row.endedAt && row.endedAt < row.expiresAt) return "ended";
  return row.expiresAt <= now ? "expired" : "running";
}
