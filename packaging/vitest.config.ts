import { join } from "node:path";
import { defineConfig } from "vitest/config";

const root = join(import.meta.dirname, "..");

export default defineConfig({
  root,
  resolve: { alias: { "@": root } },
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    // Not *.test.ts, which `npm test` runs: this needs the npm registry, and minutes.
    include: ["packaging/*.spec.ts"],
    globalSetup: "packaging/testing/install.ts",
    // The files share one install.
    fileParallelism: false,
    expect: { poll: { timeout: 180_000, interval: 200 } },
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
