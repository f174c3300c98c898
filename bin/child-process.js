import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv }} Options */

/** @type {NodeJS.Signals[]} */
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Runs a command with this process's input and output, and returns its exit code.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {Promise<number>}
 */
export function runInForeground(command, args, options) {
  const child = spawn(command, args, { ...options, stdio: "inherit" });
  return waitForExit(child, (signal) => child.kill(signal));
}

/**
 * Runs a command and prints only `activity`. If it fails, the error holds the command's output.
 * @param {string} activity
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {Promise<void>}
 */
export async function runQuietly(activity, command, args, options) {
  await captureStdout(activity, command, args, options);
}

/**
 * Like `runQuietly`, but returns the command's standard output.
 * @param {string} activity
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {Promise<string>}
 */
export async function captureStdout(activity, command, args, options) {
  // Not stdout: subcommands print JSON there.
  console.error(`${activity}...`);
  // A process group of its own lets one signal stop the command's workers too.
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"], detached: true });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  let result = "";
  child.stdout.on("data", (text) => {
    result += text;
  });

  let interrupted = false;
  const code = await waitForExit(child, () => {
    if (!interrupted && child.pid) process.kill(-child.pid, "SIGTERM");
    interrupted = true;
  });
  if (interrupted) throw new Error(`${activity} was interrupted.`);
  if (code !== 0) throw new Error(`${activity} failed with exit code ${code}:\n${output.trim()}`);
  return result;
}

/**
 * @param {import("node:child_process").ChildProcess} child
 * @param {(signal: NodeJS.Signals) => void} forward
 * @returns {Promise<number>} The exit code, or 128 plus the signal's number, as in a shell.
 */
async function waitForExit(child, forward) {
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  try {
    const [code, signal] = await once(child, "close");
    return code ?? 128 + constants.signals[/** @type {NodeJS.Signals} */ (signal)];
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  }
}
