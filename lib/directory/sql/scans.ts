// Reads a database's plan for the username look-up, without running it.

import type { Run } from "./driver";

const probe = "regain-probe";

type PlanNode = Partial<Record<"Node Type" | "Filter" | "Index Cond", string>> & {
  Plans?: PlanNode[];
};

/** Call it in a transaction, which the planner's settings do not outlast. */
export async function scansInPostgres(run: Run, lookUp: string): Promise<boolean> {
  // The planner rightly scans a small table. With these off, it does so only where no index would serve.
  for (const method of ["seqscan", "hashjoin", "mergejoin"]) await run(`set local enable_${method} = off`);
  const { rows } = await run(`explain (format json) ${lookUp}`, { username: probe });
  const [{ Plan }] = Object.values(rows[0] ?? {})[0] as [{ Plan: PlanNode }];
  const flatten = (node: PlanNode): PlanNode[] => [node, ...(node.Plans ?? []).flatMap(flatten)];
  const nodes = flatten(Plan);

  const readsAll = (node: PlanNode): boolean =>
    /^(Seq|Index|Index Only|Bitmap Index) Scan$/.test(node["Node Type"] ?? "") && !node["Index Cond"];
  const hasUsernameIn = (part: "Filter" | "Index Cond"): boolean =>
    nodes.some((node) => node[part]?.toLowerCase().includes(probe));
  // An index on something else, such as "active", still leaves most of the table to be read.
  return nodes.some(readsAll) || (hasUsernameIn("Filter") && !hasUsernameIn("Index Cond"));
}

export async function scansInMysql(run: Run, lookUp: string): Promise<boolean> {
  const { rows } = await run(`explain ${lookUp}`, { username: probe });
  // A small table may be scanned although it has an index that would serve.
  return rows.some(
    ({ type, possible_keys: keys, rows: estimate }) =>
      (type === "ALL" || type === "index") && (!keys || Number(estimate) > 1000),
  );
}
