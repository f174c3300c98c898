import type { Config } from "@/lib/base/config/config";
import type { ImportProblem } from "@/lib/flows/import/files/problem";
import { GapCounter } from "@/lib/flows/import/gaps";
import { importCustomers } from "@/lib/flows/import/import";
import type { Entry } from "@/lib/flows/import/read-file";
import type { Tally } from "@/lib/flows/import/staging";
import { keepSamplesFresh } from "@/lib/operation/directory-change/watch";
import type { Staff } from "@/lib/records/audit/staff";
import { withDatabase } from "../runtime/with-database";
import { describeGaps } from "./describe-gaps";
import { ListPrinter, print, showStatus, withProgress } from "./output";
import type { RejectsFile } from "./rejects-file";

export async function storeFile(
  read: (config: Config) => AsyncIterable<Entry>,
  staff: Staff,
  asJson: boolean,
  rejects?: RejectsFile,
): Promise<number> {
  const signal = listenForStop();
  const problems = new ListPrinter();
  const report = (problem: ImportProblem): Promise<void> => {
    showStatus();
    rejects?.add(problem);
    return asJson ? problems.addJson(problem) : problems.addSentence(problem);
  };
  const { tally, gapCounter } = await withDatabase(async (services) => {
    if (asJson) await print('{"problems":[');
    const all = read(services.config);
    const entries = showSavingAtEnd(withProgress(rejects?.watch(all) ?? all));
    const gapCounter = new GapCounter(services.config.identity);
    const skipBadRows = rejects && { save: rejects.write };
    const job = { entries, staff, report, gapCounter, skipBadRows, signal };
    const tally = await importCustomers(services, job).finally(showStatus);
    await rejects?.publish();
    // The directory may move before an instance has run. The import is committed, so a fault here is only logged.
    if (tally) services.background.run("sampling the directory", () => keepSamplesFresh(services));
    return { tally, gapCounter };
  }, "add");

  if (asJson) {
    const gaps = JSON.stringify(tally ? gapCounter.gaps : null);
    const skipped = rejects ? `,"skipped":${rejects.countRows()}` : "";
    await print(`\n],"imported":${JSON.stringify(tally ?? null)},"cannotPassStep1":${gaps}${skipped}}\n`);
  } else if (tally) await print(describeGaps(gapCounter) + describeTally(tally));
  else await print(`Problems: ${problems.count}. Nothing was imported.\n`);
  if (rejects && !asJson) await print(rejects.describe());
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
