import { dirname } from "node:path";

/** `to` is a path from the project's root, or the name of a package. */
export type Import = { from: string; to: string; isPackage: boolean };

/** Lowest first. Each layer of `lib` may import only those before it. */
const layers = ["rules", "base", "records", "delivery", "directory", "flows", "operation", "web"];

const testCode =
  /(^|\/)testing\/|\.(test|spec)(\.ts)?$|(vitest|playwright)\.config|^(e2e(?!\/kit\/)|interop|bench|upgrade)\//;
const isIn = (path: string, ...folders: string[]): boolean =>
  folders.some((folder) => path === folder || path.startsWith(`${folder}/`));

/** What the rule says, and whether an import breaks it. */
const rules: Record<string, (edge: Import) => boolean> = {
  "The product never imports test code": ({ from, to }) =>
    isIn(from, "app", "cli", "components", "db", "lib", "proxy.ts") &&
    (testCode.test(`${to}/`) || testCode.test(to) || isIn(to, "e2e", "vitest", "@playwright")),
  "Every folder of lib is a layer, listed in this rule's file": ({ from }) =>
    isIn(from, "lib") && layerOf(from) < 0,
  "A layer of lib imports only the layers below it": ({ from, to }) =>
    isIn(from, "lib") && isIn(to, "lib") && layerOf(to) > layerOf(from),
  "lib and db never import app, cli or components": ({ from, to }) =>
    isIn(from, "lib", "db") && isIn(to, "app", "cli", "components"),
  "db never imports lib": ({ from, to }) => isIn(from, "db") && isIn(to, "lib"),
  "Of lib, db and cli, only lib/web imports Next": ({ from, to }) =>
    isIn(from, "lib", "db", "cli") && !isIn(from, "lib/web") && isIn(to, "next", "next-intl/server"),
  "lib/rules is safe in a browser": ({ from, to }) =>
    isIn(from, "lib/rules") && !isIn(to, "lib/rules", "messages", "zod/mini"),
  "Components take props, and of the project's code import only lib/rules": ({ from, to, isPackage }) =>
    isIn(from, "components") &&
    !(isPackage
      ? isIn(to, "react", "react-dom", "react-hook-form", "next/navigation", "next-intl", "d3-scale")
      : isIn(to, "components", "lib/rules")),
  "The kit is published alone": ({ from, to }) =>
    isIn(from, "e2e/kit") && !isIn(to, "e2e/kit", "@playwright/test") && !to.startsWith("node:"),
  "regain/site is published alone, and needs only Node": ({ from, to }) =>
    isIn(from, "site") && !isIn(to, "site") && !to.startsWith("node:"),
};

/** A sentence for each broken rule. Test code may import anything. */
export function findImportProblems(imports: Import[]): string[] {
  const checked = imports.filter(({ from }) => !testCode.test(from));
  const broken = checked.flatMap((edge) =>
    Object.entries(rules).flatMap(([rule, breaks]) =>
      breaks(edge) ? `${edge.from} imports ${edge.to}. ${rule}.` : [],
    ),
  );
  return [...broken, ...findCycles(checked.filter(({ isPackage }) => !isPackage))];
}

function layerOf(path: string): number {
  return layers.indexOf(path.split("/")[1] ?? "");
}

function findCycles(imports: Import[]): string[] {
  const edges = new Map(imports.map((edge) => [foldersOf(edge).join(" "), edge]));
  const pairs = [...edges.values()].map(foldersOf).filter(([from, to]) => from !== to);

  function leadsTo(start: string, goal: string): boolean {
    const reached = new Set([start]);
    for (const folder of reached) for (const [from, to] of pairs) if (from === folder) reached.add(to);
    return reached.has(goal);
  }

  return pairs
    .filter(([from, to]) => leadsTo(to, from))
    .map(([from, to]) => {
      const edge = edges.get(`${from} ${to}`);
      return `${edge?.from} imports ${edge?.to}, but ${to}/ leads back to ${from}/. Folders never import each other.`;
    });
}

/**
 * The two folders at which an import's paths part: lib/flows and lib/records for an import from one's
 * depths to the other's. A folder's own files count as a folder beside its subfolders.
 */
function foldersOf({ from, to }: Import): [string, string] {
  const [one, other] = [dirname(from).split("/"), dirname(to).split("/")];
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  return [one.slice(0, shared + 1).join("/"), other.slice(0, shared + 1).join("/")];
}
