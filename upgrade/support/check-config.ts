import type { Build } from "./build";
import type { ConfigFile } from "./fixture";

/** Throws the build's objections. A dry run reads the settings as a start does, and connects to nothing. */
export async function checkConfig(build: Build, { config, files }: ConfigFile): Promise<void> {
  const decoded = Object.entries(files).map(([name, base64]) => [name, Buffer.from(base64, "base64")]);
  await build.run(["import", "sample.csv", "--dry-run"], {
    config,
    files: { ...Object.fromEntries(decoded), "sample.csv": "id,username\n1,sample\n" },
  });
}
