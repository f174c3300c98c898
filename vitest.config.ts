import { defineConfig } from "vitest/config";

// West of UTC, a calendar date that is mistaken for an instant comes out a day early.
process.env.TZ = "America/Los_Angeles";

const excluded = ["**/node_modules/**", ".next/**", ".data/**", "dist/**", "e2e/**", "interop/**"];

/** These start processes, wait out real time-outs or work through large samples, and seldom break. `npm run test:slow` runs them. */
const slow = [
  "cli/**/*.test.ts",
  "db/embedded.test.ts",
  "lib/base/hashing/systems.test.ts",
  "lib/base/password-policy/policy.test.ts",
  "lib/base/wording/{journey,wording}.test.ts",
  "lib/delivery/providers/*.test.ts",
  "lib/delivery/{jobs,worker}.test.ts",
  "lib/directory/{built-in,http,sql}/directory.test.ts",
  "lib/directory/sql/{fit-settings,stored-hashes}.test.ts",
  "lib/flows/announce.test.ts",
  "lib/flows/help-desk/erase.test.ts",
  "lib/flows/import/import.test.ts",
  "lib/flows/passwords/outside-write.test.ts",
  "lib/flows/recovery/pass-request.test.ts",
  "lib/operation/{directory-change,doctor}/*.test.ts",
  "lib/{operation,records}/overview/overview.test.ts",
  "lib/records/keys/rotate.test.ts",
  "upgrade/*.test.ts",
];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  // Test files are outside tsconfig.json, so nothing is inherited from it.
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    projects: [
      { extends: true, test: { name: "quick", include: ["**/*.test.ts"], exclude: [...excluded, ...slow] } },
      { extends: true, test: { name: "slow", include: slow, exclude: excluded } },
    ],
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
