import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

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
