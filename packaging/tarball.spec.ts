import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "@/cli/runtime/project-root";
import { installed, openInstalledProject, readBuild } from "./testing/installed-project";

const project = openInstalledProject();

const packed = [...project.listFiles("node_modules/regain").keys()]
  .map((file) => relative(installed, file))
  .filter((file) => !file.startsWith("node_modules/"));

test("the tarball holds the launcher, the built product, the kit, regain/site and the manual, and nothing else", () => {
  const allowed = [
    /^(LICENSE|README\.md|package\.json|bin\/[\w-]+\.js)$/,
    /^docs\/.+\.(md|yaml|png)$/,
    /^dist\/(playwright|site)\/(index\.js|[\w-]+\.d\.ts)$/,
    /^dist\/app\/(cli\/[\w-]+\.js|db\/migrations\/.+|public\/.+|next\.config\.js)$/,
    /^dist\/app\/\.next\/(BUILD_ID|[\w-]+\.js(on)?|(server|static)\/.+(?<!\.map|\.nft\.json))$/,
  ];
  expect(packed).toContain("dist/app/.next/BUILD_ID");
  expect(packed.filter((file) => !allowed.some((pattern) => pattern.test(file)))).toEqual([]);
});

test("the tarball holds every file that the README links to", () => {
  const links = readFileSync(join(installed, "README.md"), "utf8").match(/(?<=\]\()[^:#)]+(?=[#)])/g);
  expect(links).toContain("docs/testing.md");
  expect(packed).toEqual(expect.arrayContaining(links));
});

test("the tarball holds no key of the build, no path of this machine and no test code", () => {
  const preview = readBuild("preview-props.json");
  expect(Object.keys(preview).sort()).toEqual([
    "previewModeEncryptionKey",
    "previewModeId",
    "previewModeSigningKey",
  ]);
  const keys = [...Object.values(preview), readBuild("server-reference-manifest.json").encryptionKey];
  // esbuild names each source in a comment.
  const testCode =
    /^\/\/ (.*\btesting(\/|\.ts)|.*\.(test|spec)\.ts|.*\/(contract|commit-trap)\.ts|e2e\/(?!kit\/))/m;
  const leaks = packed.filter((file) => {
    const text = readFileSync(join(installed, file), "utf8");
    return (
      [...keys, `"${projectRoot}`, `${projectRoot}/node_modules`].some((key) => text.includes(key)) ||
      testCode.test(text)
    );
  });
  expect(keys).toEqual(Array(4).fill(expect.stringMatching(/^.{32,}$/)));
  expect(leaks).toEqual([]);
});

test("the build has no action that closes over a value, and so would need the missing key", () => {
  const actions = Object.values(readBuild("server-reference-manifest.json").node);
  expect(actions.length).toBeGreaterThan(4);
  expect(actions.filter(({ exportedName }) => !/^\w+$/.test(exportedName ?? ""))).toEqual([]);
});
