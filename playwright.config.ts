import { defineConfig } from "@playwright/test";
import { chromiumArgs, findChromium } from "./e2e/chromium";

export default defineConfig({
  testDir: "e2e/flows",
  globalSetup: "./e2e/start-demo.ts",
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
