import { readFileSync } from "node:fs";
import { join } from "node:path";
import { flatten } from "@/lib/base/wording/shipped";
import english from "@/messages/en.json";

/** The files that repeat the keys of messages/en.json, by path, as they should be. */
export function renderKitKeys(root: string): Record<string, string> {
  const manual = readFileSync(join(root, "docs/testing.md"), "utf8");
  return {
    "e2e/kit/keys.ts": renderSource(),
    "docs/testing.md": manual.replace(/(?<=^The reasons are:\n\n)(- .*\n)*/m, renderList()),
  };
}

function renderSource(): string {
  const quotedKeys = (tree: Parameters<typeof flatten>[0]): string[] =>
    Object.keys(flatten(tree))
      .sort()
      .map((key) => JSON.stringify(key));
  return `// Written from messages/en.json by \`npm run kit:keys\`.

export const reasons = [
  ${quotedKeys(english.errors).join(",\n  ")},
] as const;

export type ShippedKey =
  | ${quotedKeys(english).join("\n  | ")};
`;
}

function renderList(): string {
  const lines = Object.entries(english.errors).map(([topic, messages]) => {
    const reasons = Object.keys(messages).map((name) => `\`${topic}.${name}\``);
    return `- ${reasons.join(", ")}\n`;
  });
  return lines.join("");
}
