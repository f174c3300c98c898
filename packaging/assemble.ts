import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { runQuietly } from "@/bin/child-process.js";
import { compileCommand } from "@/bin/compile.js";
import { projectRoot } from "@/cli/runtime/project-root";
import { copySite } from "./copy-site";

/** Fills the folders of `dist` that package.json lists under "files". The site must be built. */
export async function assemblePackage(): Promise<void> {
  await assembleApp(join(projectRoot, "dist", "app"));
  await assembleLibrary("playwright", "e2e/kit/index.ts", "tsconfig.kit.json");
  await assembleLibrary("site", "site/index.ts", "tsconfig.site.json");
}

/** Laid out as a checkout is, so that the command finds everything in the same place. */
async function assembleApp(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  await compileCommand(projectRoot, join(folder, "cli"));
  for (const path of ["db/migrations", "next.config.js", "public"]) {
    cpSync(join(projectRoot, path), join(folder, path), { recursive: true });
  }
  copySite(projectRoot, folder);
}

/** What a user imports as `regain/NAME`, with its types. */
async function assembleLibrary(name: string, entry: string, tsconfig: string): Promise<void> {
  const folder = join(projectRoot, "dist", name);
  rmSync(folder, { recursive: true, force: true });
  await build({
    absWorkingDir: projectRoot,
    entryPoints: [entry],
    outdir: folder,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    // It runs in the user's own process, on whichever Node that has.
    target: "node20",
  });
  const tsc = join(projectRoot, "node_modules", ".bin", "tsc");
  const project = join(import.meta.dirname, tsconfig);
  await runQuietly(`Writing the types of regain/${name}`, tsc, ["--project", project, "--outDir", folder]);

  // A project whose moduleResolution is "nodenext" needs extensions on relative imports.
  for (const file of readdirSync(folder).filter((file) => file.endsWith(".d.ts"))) {
    const text = readFileSync(join(folder, file), "utf8");
    writeFileSync(join(folder, file), text.replace(/"(\.\/[\w-]+)"/g, '"$1.js"'));
  }
}
