import { hash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Config } from "@/lib/base/config/config";
import { SetupError } from "@/lib/base/config/setup-error";

/** The config as it is on disk now. The gallery draws from it, while the site keeps the one it started with. */
export type Preview = {
  /** The last one that had no problems. */
  config: Config;
  problems: string[];
  /** The top-level keys that differ from the running site's. */
  changedKeys: string[];
  /** Changes whenever the gallery would look different. */
  version: string;
};

/** Each call of the result reads the config again. `read` throws what is wrong with it. */
export function createPreviewReader(started: Config, read: () => Config): () => Preview {
  let config = started;
  return () => {
    let problems: string[] = [];
    try {
      const latest = read();
      // An unchanged config keeps its identity, by which its wording is cached.
      if (!isSame(latest, config)) config = latest;
    } catch (fault) {
      problems = fault instanceof SetupError ? fault.problems : [String(fault)];
    }
    const keys = Object.keys({ ...started, ...config }) as (keyof Config)[];
    return {
      config,
      problems,
      changedKeys: keys.filter((key) => !isSame(started[key], config[key])),
      version: hash("sha256", JSON.stringify([config, problems], withFileStamps)),
    };
  };
}

function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** The config holds only the path of a stylesheet or a picture, which an edit to that file does not change. */
function withFileStamps(key: string, value: unknown): unknown {
  if (typeof value !== "string" || !isAbsolute(value)) return value;
  try {
    // Only this folder is listed, because a link to "/" looks like a folder too.
    const names = key === "assets" ? readdirSync(value, { recursive: true, encoding: "utf8" }) : [""];
    return `${value} ${names.map((name) => [name, stampOf(join(value, name))])}`;
  } catch {
    return value;
  }
}

function stampOf(path: string): number[] {
  const file = statSync(path, { throwIfNoEntry: false });
  return file?.isFile() ? [file.mtimeMs, file.size] : [];
}
