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
  await assembleKit(join(projectRoot, "dist", "playwright"));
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

async function assembleKit(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  await build({
    absWorkingDir: projectRoot,
    entryPoints: ["e2e/kit/index.ts"],
    outdir: folder,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    // The kit runs in the user's own Playwright, on whichever Node that has.
    target: "node20",
  });
  const tsc = join(projectRoot, "node_modules", ".bin", "tsc");
  const project = join(import.meta.dirname, "tsconfig.kit.json");
  await runQuietly("Writing the kit's types", tsc, ["--project", project, "--outDir", folder]);

  // A project whose moduleResolution is "nodenext" needs extensions on relative imports.
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".d.ts"))) {
    const text = readFileSync(join(folder, file), "utf8");
    writeFileSync(join(folder, file), text.replace(/"(\.\/[\w-]+)"/g, '"$1.js"'));
  }
}
