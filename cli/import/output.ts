import { once } from "node:events";
import { describeProblem, type ImportProblem } from "@/lib/flows/import/files/problem";
import type { Entry } from "@/lib/flows/import/read-file";

const barWidth = 30;
const redrawMilliseconds = 100;

/** Waits when standard output is slow, so that a long list does not pile up in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** Prints the items of a JSON array, one a line, or problems as sentences. */
export class ListPrinter {
  count = 0;

  addJson(item: object): Promise<void> {
    return print(`${this.count++ > 0 ? "," : ""}\n${JSON.stringify(item)}`);
  }

  addSentence(problem: ImportProblem): Promise<void> {
    this.count += 1;
    return print(`${describeProblem(problem)}\n`);
  }
}

/** Overwrites the terminal's current line. Prints nothing when standard error is a file or a pipe. */
export function showStatus(text = ""): void {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[2K${text}\r`);
}

/** Passes the entries on, and shows their notes and progress on standard error. */
export async function* withProgress(entries: AsyncIterable<Entry>): AsyncIterable<Entry> {
  let drawnAt = Number.NEGATIVE_INFINITY;
  for await (const entry of entries) {
    if (!("record" in entry)) showStatus();
    else if (performance.now() - drawnAt > redrawMilliseconds) {
      drawnAt = performance.now();
      const bar = "#".repeat(Math.round(entry.progress * barWidth)).padEnd(barWidth, "-");
      showStatus(`[${bar}] ${Math.floor(entry.progress * 100)}%, row ${entry.record.row}`);
    }
    if ("note" in entry) console.error(entry.note);
    yield entry;
  }
  showStatus();
}
