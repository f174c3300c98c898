import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";

/** Debian's packages are for Debian's Python, which need not be the first on the path. */
export const debianPython = "/usr/bin/python3";

/** Runs a file of `interop/companies`. The request goes to its standard input and the answer comes back, as JSON. */
export async function askScript<Answer>(
  program: string,
  file: string,
  request: object,
  cwd?: string,
): Promise<Answer> {
  const running = promisify(execFile)(program, [join(import.meta.dirname, "../companies", file)], { cwd });
  running.child.stdin?.end(JSON.stringify(request));
  return JSON.parse((await running).stdout);
}

export type Script = AsyncDisposable & { ask<Answer>(action: string, details?: object): Promise<Answer> };

/** For a framework that is slow to load: one process answers each line of JSON with another. */
export function startScript(
  program: string,
  file: string,
  options: { cwd?: string; env?: object } = {},
): Script {
  const child = spawn(program, [join(import.meta.dirname, "../companies", file)], {
    cwd: options.cwd,
    env: { ...process.env, ...options.env },
    stdio: ["pipe", "pipe", "inherit"],
  });
  // `ask` reports a script that has ended.
  child.stdin.on("error", () => {});
  const closed = once(child, "close");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async ask(action, details = {}) {
      child.stdin.write(`${JSON.stringify({ action, ...details })}\n`);
      const { done, value } = await lines.next();
      if (done) throw new Error(`${file} ended during ${action}`);
      return JSON.parse(value);
    },
    async [Symbol.asyncDispose]() {
      child.stdin.end();
      await closed;
    },
  };
}
