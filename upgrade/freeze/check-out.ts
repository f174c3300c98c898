import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { thisCheckout } from "../support/build";

/** Installs and builds a commit in an empty folder, and answers with its full hash. */
export function checkOut(commit: string, folder: string): string {
  const git = (...args: string[]): string =>
    execFileSync("git", args, { cwd: thisCheckout, encoding: "utf8" });
  const hash = git("rev-parse", "--verify", "--end-of-options", `${commit}^{commit}`).trim();
  git("archive", `--output=${join(folder, "source.tar")}`, hash);

  const run = (command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { cwd: folder, stdio: "inherit" });
  run("tar", "-xf", "source.tar");
  run("npm", "ci", "--include=dev", "--no-audit", "--no-fund");
  run("npm", "run", "build");
  return hash;
}
