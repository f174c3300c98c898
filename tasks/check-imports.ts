import { existsSync, globSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";
import { findImportProblems, type Import } from "./import-rules";

const mostEntriesInLib = 10;

/** Throws unless the project keeps the rules of import-rules.ts. */
export function checkImports(root: string): void {
  const files = globSync(["proxy.ts", "*/**/*.{ts,tsx,js}"], {
    cwd: root,
    exclude: ["**/node_modules/**", "dist/**", "playwright-report/**", "test-results/**"],
  });
  const problems = findImportProblems(files.flatMap((file) => readImports(root, file)));
  if (readdirSync(join(root, "lib")).length > mostEntriesInLib) {
    problems.push(`lib/ has more than ${mostEntriesInLib} entries.`);
  }
  if (problems.length > 0) throw new Error(problems.join("\n"));
}

/** Imports of types, re-exports and `import()` all count. */
function readImports(root: string, file: string): Import[] {
  const source = readFileSync(join(root, file), "utf8");
  const { staticImports, staticExports, dynamicImports } = parseSync(file, source).module;
  const specifiers = [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) =>
      entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []),
    ),
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) => /^"(.+)"$/.exec(source.slice(start, end))?.[1] ?? [],
    ),
  ];
  return specifiers.map((specifier) => {
    if (!/^(@\/|\.)/.test(specifier)) return { from: file, to: specifier, isPackage: true };
    const path = specifier.startsWith("@/") ? specifier.slice(2) : join(dirname(file), specifier);
    const to = existsSync(join(root, path, "index.ts")) ? join(path, "index") : path;
    return { from: file, to, isPackage: false };
  });
}
