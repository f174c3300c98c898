import { defineConfig, devices } from "@playwright/test";
import { chromiumArgs, findChromium } from "./e2e/chromium";

/** These start instances of their own, draw every screen, take long ways round, or test the test tools. */
const slow =
  /(account|brands|custom-fields|dead-ends|demo|desk-access|flood|gallery(-\w+)?|keyboard|kit|language-file|next-patches|outage|overview|provider-reports|settings|visitor|wandering)\.spec/;

export default defineConfig({
  testDir: "e2e/flows",
  globalSetup: "./e2e/start-demo.ts",
  projects: [
    { name: "quick", testIgnore: slow },
    { name: "slow", testMatch: slow },
    { name: "phone", testMatch: /journey\.spec/, use: devices["Pixel 7"] },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: [["dot"], ["html", { open: "never" }]],
  use: {
    locale: "en-US",
    // A trace's page snapshots show as much as its film strip, for less work.
    trace: { mode: "retain-on-failure", screenshots: false },
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findChromium(), args: chromiumArgs },
  },
});
