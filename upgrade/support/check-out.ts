import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { thisCheckout } from "./build";

const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "regain", "releases");

/** Installs and builds a commit in the user's cache folder, unless it is there already. */
export function checkOut(commit: string): { hash: string; folder: string } {
  const git = (...args: string[]): string =>
    execFileSync("git", args, { cwd: thisCheckout, encoding: "utf8" });
  const hash = git("rev-parse", "--verify", "--end-of-options", `${commit}^{commit}`).trim();
  const folder = join(cache, hash);
  const finished = join(folder, ".finished");
  if (existsSync(finished)) return { hash, folder };

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  git("archive", `--output=${join(folder, "source.tar")}`, hash);
  const run = (command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { cwd: folder, stdio: "inherit" });
  run("tar", "-xf", "source.tar");
  run("npm", "ci", "--include=dev", "--no-audit", "--no-fund");
  run("npm", "run", "build");
  writeFileSync(finished, "");
  return { hash, folder };
}
