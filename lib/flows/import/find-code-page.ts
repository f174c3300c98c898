import { type CustomFields, findDefinition } from "@/lib/rules/identity/fields";
import { columnNamed } from "./columns";
import { findLikelyCodePages, readAs } from "./files/code-pages";
import { type ImportProblem, UnreadableFileError } from "./files/problem";
import type { TableWithHeader } from "./find-header";

/** `place` is set only where the value may be shown. */
type Sample = { text: string; place?: { row: number; column: string } };

const maxSamples = 5000;
const maxSampleLength = 200;
const shownColumns = /^(username|email|streetNumber|question\d+)$/;

/** For a file that is not UTF-8, and was opened as `western`. Throws if the bytes leave a doubt. */
export async function findCodePage(found: TableWithHeader, custom?: CustomFields): Promise<string> {
  const samples = await collectSamples(found, custom);
  const { likely, isSure } = findLikelyCodePages(samples.map(({ text }) => text));
  if (isSure && likely[0]) return likely[0];
  throw new UnreadableFileError(describeDoubt(samples, likely));
}

/** Keeps a value for each new setting of a non-ASCII byte, so a rare letter on the last row is seen too. */
async function collectSamples({ table, titles }: TableWithHeader, custom?: CustomFields): Promise<Sample[]> {
  const columns = titles.cells.map((cell) => columnNamed(cell, custom));
  const samples: Sample[] = [];
  const seen = new Set<string>();
  for await (const { number: row, cells } of table.rows()) {
    // In a row that does not line up with the header, any cell may be a password.
    const linesUp = row > titles.number && cells.length === columns.length;
    for (const [position, cell] of cells.entries()) {
      if (typeof cell !== "string" || !/\P{ASCII}/u.test(cell)) continue;
      const column = columns[position] ?? "";
      const mayShow = shownColumns.test(column) || findDefinition(column, custom)?.kind === "name";
      const place = linesUp && mayShow ? { row, column } : undefined;
      const text = cell.slice(Math.max(0, cell.search(/\P{ASCII}/u) - 40)).slice(0, maxSampleLength);
      const settings = (text.match(/.?\P{ASCII}+.?/gu) ?? []).map((setting) => `${!place}${setting}`);
      if (settings.every((setting) => seen.has(setting))) continue;
      for (const setting of settings) seen.add(setting);
      samples.push({ text, place });
    }
    if (samples.length >= maxSamples) break;
  }
  return samples;
}

/** Shows the value that tells the most code pages apart. */
function describeDoubt(samples: Sample[], likely: string[]): ImportProblem {
  const countReadings = ({ text }: Sample): number => new Set(likely.map((name) => readAs(name, text))).size;
  const [shown] = samples
    .filter(({ place }) => place)
    .map((sample) => ({ ...sample, readings: countReadings(sample) }))
    .toSorted((one, other) => other.readings - one.readings);
  const advice = 'or save the file as "CSV UTF-8"';
  if (!shown) {
    const flags = likely.map((name) => `--encoding ${name}`).join(", ");
    return {
      message: `The file is not UTF-8, and the values in doubt may be secret. Name its code page (likely: ${flags}), ${advice}.`,
    };
  }
  const lines = likely.map(
    (name) => `\n  --encoding ${name.padEnd(13)} ${readAs(name, shown.text).replace(/\p{Cc}/gu, "\ufffd")}`,
  );
  return {
    ...shown.place,
    message: `is not UTF-8. Give the --encoding that reads right, ${advice}:${lines.join("")}`,
  };
}
