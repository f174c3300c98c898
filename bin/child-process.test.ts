import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { runInForeground, runQuietly } from "./child-process.js";

test("a command's exit code is passed on, and a signal counts as in a shell", async () => {
  expect(await runInForeground("sh", ["-c", "exit 7"])).toBe(7);
  expect(await runInForeground("sh", ["-c", "kill -TERM $$"])).toBe(143);
});

test("a quiet command that fails shows its output", async () => {
  const failing = runQuietly("Trying", "sh", ["-c", "echo the cause >&2; exit 3"]);
  await expect(failing).rejects.toThrow("Trying failed with exit code 3:\nthe cause");
});

test("SIGTERM stops a quiet command and its workers", () => {
  // The worker holds the command's output open, so the run cannot end while it lives.
  const script = `
    const { runQuietly } = await import("./bin/child-process.js");
    await runQuietly("Waiting", "sh", ["-c", "sleep 50 & sleep 1; kill -TERM $PPID; wait"]);`;
  const run = spawnSync(process.execPath, ["--input-type=module", "--eval", script], {
    encoding: "utf8",
    timeout: 30_000,
    killSignal: "SIGKILL",
  });
  expect(run.stderr).toContain("Error: Waiting was interrupted.");
  expect(run.stdout).toBe("");
});
