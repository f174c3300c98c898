import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkImports } from "./check-imports";

function check(files) {
  const root = mkdtempSync(join(tmpdir(), "regain-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, source] of Object.entries({ "lib/rules/a.ts": "", ...files })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), source);
  }
  return () => checkImports(root);
}

test("imports that point down are accepted, and a test may import anything", () => {
  const files = {
    "lib/flows/a/a.ts": 'import "../b/b"; import "../shared"; import "@/lib/rules/a";',
    "lib/flows/b/b.test.ts": 'import "../a/a"; import "@/lib/web/a";',
    "lib/flows/b/testing/b.ts": 'import "vitest"; import "../../a/a";',
  };
  expect(check(files)).not.toThrow();
});

test.each([
  [
    "two folders, by a type",
    { "cli/a/a.ts": 'import "../b/b";', "cli/b/b.ts": 'import type { A } from "../a/a";' },
  ],
  ["a folder and its subfolder", { "cli/a.ts": 'import("./b/b");', "cli/b/b.ts": 'export * from "../c";' }],
  [
    "different depths of two folders",
    { "cli/a/x/a.ts": 'import "@/cli/b/y/b";', "cli/b/b.ts": 'import "../a/c";' },
  ],
  [
    "three folders",
    { "cli/a/a.ts": 'import "../b/b";', "cli/b/b.ts": 'import "../c/c";', "cli/c/c.ts": 'import "../a/a";' },
  ],
])("a cycle through %s is refused", (_, files) => {
  expect(check(files)).toThrow("Folders never import each other");
});

test.each([
  ["lib/records/a.ts", "@/lib/flows/a", "only the layers below it"],
  ["lib/extras/a.ts", "zod", "is a layer"],
  ["lib/flows/a.ts", "next/headers", "only lib/web imports Next"],
  ["lib/flows/a.ts", "@/lib/testing", "never imports test code"],
  ["lib/flows/a.ts", "@/components/a", "never import app, cli or components"],
  ["lib/rules/b.ts", "node:crypto", "safe in a browser"],
  ["db/a.ts", "@/lib/rules/a", "db never imports lib"],
  ["components/a.tsx", "@/lib/base/a", "only lib/rules"],
  ["components/a.tsx", "drizzle-orm", "only lib/rules"],
  ["e2e/kit/a.ts", "@/lib/rules/a", "published alone"],
  ["site/a.ts", "jose", "needs only Node"],
])("%s may not import %s", (file, specifier, rule) => {
  expect(check({ [file]: `import "${specifier}";` })).toThrow(rule);
});

test("an eleventh entry in lib is refused", () => {
  const files = Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`lib/${at}.ts`, ""]));
  expect(check(files)).toThrow("more than 10 entries");
});
