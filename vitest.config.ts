import { defineConfig } from "vitest/config";

// West of UTC, a calendar date that is mistaken for an instant comes out a day early.
process.env.TZ = "America/Los_Angeles";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  // Test files are outside tsconfig.json, so nothing is inherited from it.
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", ".next/**", ".data/**", "dist/**", "e2e/**", "interop/**"],
    globalSetup: "db/testing/global-setup.ts",
    isolate: false,
    // Many tests spend their time waiting for a retry or a time-out.
    maxWorkers: 4,
    expect: { poll: { timeout: 20_000 } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    teardownTimeout: 60_000,
  },
});
