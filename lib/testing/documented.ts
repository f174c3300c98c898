import { readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The first code block in that language at "page.md" or "page.md#Heading", with sample values replaced,
 * so that the docs are what is tested.
 */
export function documentedBlock(
  place: string,
  language: string,
  replacements: Record<string, string> = {},
): string {
  const [page = "", heading] = place.split("#");
  const text = readFileSync(join(import.meta.dirname, "../../docs", page), "utf8");
  const section = heading ? text.split(`# ${heading}\n`)[1] : text;
  let block = section?.split(`\`\`\`${language}\n`)[1]?.split("```")[0];
  if (!block) throw new Error(`${place} has no ${language} block`);
  for (const [sample, value] of Object.entries(replacements)) {
    if (!block.includes(sample)) throw new Error(`The ${language} block of ${place} lacks "${sample}"`);
    block = block.replaceAll(sample, value);
  }
  return block;
}
