// On a large machine V8 lets garbage grow to several times what is alive.
const SMALL_HEAP = ["--max-semi-space-size=16", "--heap-growing-percent=30"];

/**
 * V8 reads these only as it starts, so the process replaces itself. It keeps its id.
 * An operator's own --max-semi-space-size turns this off.
 * @returns {void}
 */
export function restartWithSmallHeap() {
  const given = [...process.execArgv, process.env.NODE_OPTIONS].join(" ");
  if (given.includes("--max-semi-space-size")) return;
  const { execPath, execArgv, argv, env } = process;
  process.execve?.(execPath, [execPath, ...SMALL_HEAP, ...execArgv, ...argv.slice(1)], env);
}
