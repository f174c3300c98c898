import type { Config } from "@/lib/base/config/config";
import { GapCounter } from "@/lib/flows/import/gaps";
import type { Entry } from "@/lib/flows/import/read-file";
import { type CustomerRecord, publicPartOf } from "@/lib/flows/import/record";
import type { Facts } from "@/lib/rules/identity/fields";
import { describeGaps } from "./describe-gaps";
import { ListPrinter, print, showStatus, withProgress } from "./output";
import type { RejectsFile } from "./rejects-file";

type Read = () => AsyncIterable<Entry>;

export async function checkFile(read: Read, config: Config, rejects?: RejectsFile): Promise<number> {
  const problems = new ListPrinter();
  const counter = new GapCounter(config.identity);
  let customers = 0;
  for await (const entry of withProgress(keepRejects(read(), rejects))) {
    if ("record" in entry) {
      customers += 1;
      counter.addRow(factsOf(entry.record, config));
    }
    if ("problem" in entry) await problems.addSentence(entry.problem);
  }
  await print(describeGaps(counter) + describeUnchecked(counter, config));
  await print(`Customers read: ${customers}. Problems: ${problems.count}. Nothing was imported.\n`);
  if (rejects) await print(rejects.describe());
  return problems.count > 0 ? 1 : 0;
}

/** Prints customers, then problems. A file with problems is read twice, so that neither list is held in memory. */
export async function printFileAsJson(read: Read, config: Config, rejects?: RejectsFile): Promise<number> {
  const [customers, problems] = [new ListPrinter(), new ListPrinter()];
  const counter = new GapCounter(config.identity);
  let isValid = true;
  await print('{"customers":[');
  for await (const entry of withProgress(keepRejects(read(), rejects))) {
    if (process.stdout.isTTY) showStatus();
    if ("record" in entry) {
      await customers.addJson(publicPartOf(entry.record));
      counter.addRow(factsOf(entry.record, config));
    }
    if ("problem" in entry) isValid = false;
  }
  await print('\n],"problems":[');
  for await (const entry of isValid ? [] : read()) {
    if ("problem" in entry) await problems.addJson(entry.problem);
  }
  const gaps = { ...counter.gaps, unchecked: [...counter.unchecked] };
  await print(`\n],"cannotPassStep1":${JSON.stringify(gaps)}}\n`);
  return isValid ? 0 : 1;
}

async function* keepRejects(entries: AsyncIterable<Entry>, rejects?: RejectsFile): AsyncIterable<Entry> {
  for await (const entry of rejects?.watch(entries) ?? entries) {
    if ("problem" in entry) rejects?.add(entry.problem);
    yield entry;
  }
  await rejects?.write();
  await rejects?.publish();
}

/** An outside directory holds the details itself, so the file says nothing about them. */
function factsOf({ profile }: CustomerRecord, { directory }: Config): Facts {
  return directory.type === "built-in" ? profile : {};
}

function describeUnchecked({ unchecked }: GapCounter, { directory }: Config): string {
  if (unchecked.size === 0) return "";
  const fields = [...unchecked].join(", ");
  return directory.type === "built-in"
    ? `Step 1 also asks for ${fields}, which the file leaves out. Only a customer who has that stored can pass.\n`
    : `Step 1 asks for ${fields}. A real import checks the directory's records for that.\n`;
}
