import type { Counts, Reporter } from "./counts";

/** As in db/schema/overview.ts. The times are null until the first count. */
export type State = Record<"countedFrom" | "countedUntil" | "completeFrom", number | null> & {
  outbox: Counts;
};

/** The columns of the state's row, to select. */
export function stateColumns({ sql }: Reporter): ReturnType<Reporter["sql"]["unsafe"]> {
  return sql.unsafe(`outbox,
    round(extract(epoch from counted_from) * 1000)::float8 as "countedFrom",
    round(extract(epoch from counted_until) * 1000)::float8 as "countedUntil",
    round(extract(epoch from complete_from) * 1000)::float8 as "completeFrom"`);
}
