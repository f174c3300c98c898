import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, inject } from "vitest";
import { projectRoot } from "@/cli/runtime/project-root";
import { UserProject } from "./user-project";

/** Without the flag, npx would look in the registry for a command that the install failed to provide. */
export const npx: string[] = ["npx", "--no-install"];

export const installed: string = join(inject("userFolder"), "node_modules/regain");

/** The project that Regain is installed in. Each test finds it as installed, and fails if it writes in node_modules. */
export function openInstalledProject(): UserProject {
  const project = new UserProject(inject("userFolder"));
  const entries = readdirSync(project.folder);
  const files = project.listFiles("node_modules");
  afterEach(() => {
    for (const entry of readdirSync(project.folder))
      if (!entries.includes(entry)) rmSync(join(project.folder, entry), { recursive: true });
    const changed = [...project.listFiles("node_modules")].filter(([file, time]) => files.get(file) !== time);
    expect(changed, "written inside node_modules").toEqual([]);
  });
  return project;
}

/** A file of the checkout's build, which still has the keys that packing blanks. */
export function readBuild(file: string): Record<string, unknown> {
  return JSON.parse(readFileSync(join(projectRoot, ".next/server", file), "utf8"));
}
