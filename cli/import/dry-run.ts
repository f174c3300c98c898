import type { Entry } from "@/lib/flows/import/read-file";
import { publicPartOf } from "@/lib/flows/import/record";
import { ListPrinter, print, showStatus, withProgress } from "./output";

type Read = () => AsyncIterable<Entry>;

export async function checkFile(read: Read): Promise<number> {
  const problems = new ListPrinter();
  let customers = 0;
  for await (const entry of withProgress(read())) {
    if ("record" in entry) customers += 1;
    if ("problem" in entry) await problems.addSentence(entry.problem);
  }
  await print(`Customers read: ${customers}. Problems: ${problems.count}. Nothing was imported.\n`);
  return problems.count > 0 ? 1 : 0;
}

/** Prints customers, then problems. A file with problems is read twice, so that neither list is held in memory. */
export async function printFileAsJson(read: Read): Promise<number> {
  const [customers, problems] = [new ListPrinter(), new ListPrinter()];
  let isValid = true;
  await print('{"customers":[');
  for await (const entry of withProgress(read())) {
    if (process.stdout.isTTY) showStatus();
    if ("record" in entry) await customers.addJson(publicPartOf(entry.record));
    if ("problem" in entry) isValid = false;
  }
  await print('\n],"problems":[');
  for await (const entry of isValid ? [] : read()) {
    if ("problem" in entry) await problems.addJson(entry.problem);
  }
  await print("\n]}\n");
  return isValid ? 0 : 1;
}
