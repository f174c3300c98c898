import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { projectRoot } from "@/cli/runtime/project-root";
import { dependencies, devDependencies, version } from "@/package.json";
import { UserProject } from "./user-project";

declare module "vitest" {
  interface ProvidedContext {
    userFolder: string;
  }
}

/** Packs Regain and installs the tarball in a new project, once for the whole run. */
export default function install(run: TestProject): () => void {
  const project = new UserProject(mkdtempSync(join(tmpdir(), "regain-project-")));
  const remove = (): void => rmSync(project.folder, { recursive: true, force: true });
  const tools = (["@playwright/test", "@types/node", "typescript"] as const).map(
    (name) => `${name}@${devDependencies[name]}`,
  );
  // An older React in the user's project must not get in the way.
  const own = ["react@18", "react-dom@18", `postgres@${dependencies.postgres}`, ...tools];
  try {
    project.succeed(["npm", "pack", projectRoot]);
    project.write("package.json", { private: true });
    project.succeed(["npm", "install", "--prefer-offline", "--no-audit", `./regain-${version}.tgz`, ...own]);
  } catch (fault) {
    remove();
    throw fault;
  }
  run.provide("userFolder", project.folder);
  return remove;
}
