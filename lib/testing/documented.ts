import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A page's first code block in that language, with sample values replaced, so that the docs are what is tested. */
export function documentedBlock(
  page: string,
  language: string,
  replacements: Record<string, string> = {},
): string {
  const text = readFileSync(join(import.meta.dirname, "../../docs", page), "utf8");
  let block = text.split(`\`\`\`${language}\n`)[1]?.split("```")[0];
  if (!block) throw new Error(`${page} has no ${language} block`);
  for (const [sample, value] of Object.entries(replacements)) {
    if (!block.includes(sample)) throw new Error(`The ${language} block of ${page} lacks "${sample}"`);
    block = block.replaceAll(sample, value);
  }
  return block;
}
