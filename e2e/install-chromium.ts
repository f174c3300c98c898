import { createRequire } from "node:module";
import { chromium } from "@playwright/test";
import { runQuietly } from "@/bin/child-process.js";
import { chromiumArgs, findChromium } from "./chromium";

/** Leaves the machine with a Chromium that starts, or says why each way of getting one failed. */
export async function ensureChromium(): Promise<void> {
  if (findChromium()) return;
  const failures: string[] = [];
  for (const attempt of [launchChromium, downloadFromPlaywright, installFromSystemPackages]) {
    try {
      return await attempt();
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      if (message.endsWith("was interrupted.")) throw error;
      failures.push(message);
    }
  }
  throw new Error([...failures, "No Chromium could be installed. Set CHROMIUM_PATH to one."].join("\n\n"));
}

/** A download alone proves little: the libraries that it needs may be missing. */
async function launchChromium(): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
  await browser.close();
}

async function downloadFromPlaywright(): Promise<void> {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  await runQuietly("Downloading Chromium", process.execPath, [cli, "install", "--only-shell", "chromium"]);
  await launchChromium();
}

async function installFromSystemPackages(): Promise<void> {
  await runAptGet("Updating the system's package lists", ["update"]);
  const install = (name: string): Promise<void> =>
    runAptGet(`Installing ${name}`, ["install", "--yes", "--no-install-recommends", name]);
  // Older releases of Debian have no package of the shell alone.
  await install("chromium-headless-shell").catch(() => install("chromium"));
  await launchChromium();
}

function runAptGet(activity: string, args: string[]): Promise<void> {
  const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
  if (process.getuid?.() === 0) return runQuietly(activity, "env", command);
  return runQuietly(activity, "sudo", ["--non-interactive", "env", ...command]);
}
