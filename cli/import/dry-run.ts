import type { Entry } from "@/lib/flows/import/read-file";
import { publicPartOf } from "@/lib/flows/import/record";
import { Listing, print, showStatus, withProgress } from "./output";

type Read = () => AsyncIterable<Entry>;

export async function checkFile(read: Read): Promise<number> {
  const problems = new Listing();
  let customers = 0;
  for await (const entry of withProgress(read())) {
    if ("record" in entry) customers += 1;
    if ("problem" in entry) await problems.addSentence(entry.problem);
  }
  await print(`Customers read: ${customers}. Problems: ${problems.count}. Nothing was imported.\n`);
  return problems.count > 0 ? 1 : 0;
}

/** A file with problems is read twice, so that neither list is held in memory. */
export async function printAsRead(read: Read): Promise<number> {
  const [customers, problems] = [new Listing(), new Listing()];
  let isSound = true;
  await print('{"customers":[');
  for await (const entry of withProgress(read())) {
    if (process.stdout.isTTY) showStatus();
    if ("record" in entry) await customers.addJson(publicPartOf(entry.record));
    if ("problem" in entry) isSound = false;
  }
  await print('\n],"problems":[');
  for await (const entry of isSound ? [] : read()) {
    if ("problem" in entry) await problems.addJson(entry.problem);
  }
  await print("\n]}\n");
  return isSound ? 0 : 1;
}
