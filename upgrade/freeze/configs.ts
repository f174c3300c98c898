import { globSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fieldsOf } from "../names/json-fields";
import { readMessages, runInit } from "../names/settings";
import type { Build } from "../support/build";
import { checkConfig } from "../support/check-config";
import type { ConfigFile } from "../support/fixture";
import { everyKey, otherDirectories } from "./every-key";

const configName = "regain.config.json";

/** The config files that a company may have taken from the release. `keys` are all that it knows. */
export async function gatherConfigs(build: Build, keys: string[]): Promise<ConfigFile[]> {
  const examples = findExamples(build.root);
  // The release's own English, so that every placeholder is held too.
  const wording = { en: readMessages(build.root) };
  const complete: ConfigFile[] = [
    { source: "every key", config: { ...everyKey, wording }, files: examples[0]?.files ?? {} },
    ...Object.entries(otherDirectories).map(([name, directory]) => ({
      source: `every key of a directory with ${name}`,
      config: { directory },
      files: {},
    })),
  ];
  requireEveryKey(complete, keys);
  const configs = [...examples, ...findRecipes(build.root, keys), await readInit(build), ...complete];
  for (const config of configs) await checkConfig(build, config);
  return configs;
}

function findExamples(root: string): ConfigFile[] {
  return globSync(`examples/**/${configName}`, { cwd: root })
    .sort()
    .map((source) => {
      const folder = join(root, dirname(source));
      const others = readdirSync(folder).filter((name) => name !== configName);
      const files = Object.fromEntries(
        others.map((name) => [name, readFileSync(join(folder, name), "base64")]),
      );
      return { source, config: JSON.parse(readFileSync(join(root, source), "utf8")), files };
    });
}

/** A JSON block of the manual is a recipe if it has a key of the config file at its top. */
function findRecipes(root: string, keys: string[]): ConfigFile[] {
  return globSync(["README.md", "docs/**/*.md"], { cwd: root })
    .sort()
    .flatMap((page) =>
      Array.from(readFileSync(join(root, page), "utf8").matchAll(/^```json\n(.*?)^```/gms))
        .map(([, block = ""], at) => ({
          source: `${page}, block ${at + 1}`,
          config: JSON.parse(block),
          files: {},
        }))
        .filter(({ config }) => Object.keys(config).some((key) => keys.includes(key))),
    );
}

async function readInit(build: Build): Promise<ConfigFile> {
  const read = await runInit(build);
  return {
    source: "regain init",
    config: JSON.parse(read(configName)),
    files: { ".env": btoa(read(".env")) },
  };
}

function requireEveryKey(configs: ConfigFile[], keys: string[]): void {
  const set = new Set(configs.flatMap(({ config }) => fieldsOf(config)));
  // Beside keys, the list has their choices, after "=" or in braces.
  const unset = keys.filter((key) => !/[={]/.test(key) && !set.has(key));
  if (unset.length > 0) throw new Error(`upgrade/freeze/every-key.ts does not set ${unset.join(", ")}`);
}
