import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A code block of the deployment guide, with its sample values replaced, so that the guide is what is tested. */
export function documentedBlock(language: string, replacements: Record<string, string>): string {
  const guide = readFileSync(join(import.meta.dirname, "../../docs/deployment.md"), "utf8");
  let block = guide.split(`\`\`\`${language}\n`)[1]?.split("```")[0] ?? "";
  for (const [sample, value] of Object.entries(replacements)) {
    if (!block.includes(sample)) throw new Error(`The guide's ${language} block lacks "${sample}"`);
    block = block.replaceAll(sample, value);
  }
  return block;
}
