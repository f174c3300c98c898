import type { Config } from "@/lib/base/config/config";
import type { ImportProblem } from "@/lib/flows/import/files/problem";
import { importCustomers } from "@/lib/flows/import/import";
import type { Entry } from "@/lib/flows/import/read-file";
import type { Tally } from "@/lib/flows/import/staging";
import type { Staff } from "@/lib/records/audit/staff";
import { withDatabase } from "../runtime/with-database";
import { ListPrinter, print, showStatus, withProgress } from "./output";

export async function storeFile(
  read: (config: Config) => AsyncIterable<Entry>,
  staff: Staff,
  asJson: boolean,
): Promise<number> {
  const signal = listenForStop();
  const problems = new ListPrinter();
  const report = (problem: ImportProblem): Promise<void> => {
    showStatus();
    return asJson ? problems.addJson(problem) : problems.addSentence(problem);
  };
  const tally = await withDatabase(async (services) => {
    if (asJson) await print('{"problems":[');
    const entries = showSavingAtEnd(withProgress(read(services.config)));
    return importCustomers(services, { entries, staff, report, signal }).finally(showStatus);
  });

  if (asJson) await print(`\n],"imported":${JSON.stringify(tally ?? null)}}\n`);
  else await print(tally ? describeTally(tally) : `Problems: ${problems.count}. Nothing was imported.\n`);
  return tally ? 0 : 1;
}

/** Unhandled, a signal would also roll the import back, but print nothing and leave the demo's Postgres running. */
function listenForStop(): AbortSignal {
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) {
    process.on(name, () => stop.abort(new Error("The import was interrupted. Nothing was imported.")));
  }
  return stop.signal;
}

async function* showSavingAtEnd(entries: AsyncIterable<Entry>): AsyncIterable<Entry> {
  yield* entries;
  showStatus("Saving...");
}

function describeTally({ added, updated, unchanged, passwordsKept, answersKept }: Tally): string {
  const changes = `Added: ${added}. Updated: ${updated}. Unchanged: ${unchanged}.\n`;
  if (passwordsKept + answersKept === 0) return changes;
  return `${changes}Kept as customers chose them: ${passwordsKept} passwords, ${answersKept} sets of answers.\n`;
}
