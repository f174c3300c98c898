// On a machine with much memory, V8 lets the heap grow to several times the live data. These flags limit that.
const SMALL_HEAP = ["--max-semi-space-size=16", "--heap-growing-percent=30"];

/**
 * V8 reads the flags only at startup, so the process re-executes itself with them. It keeps its process id.
 * An operator's own --max-semi-space-size turns this off.
 * @returns {void}
 */
export function restartWithSmallHeap() {
  const given = [...process.execArgv, process.env.NODE_OPTIONS].join(" ");
  if (given.includes("--max-semi-space-size")) return;
  const { execPath, execArgv, argv, env } = process;
  process.execve?.(execPath, [execPath, ...SMALL_HEAP, ...execArgv, ...argv.slice(1)], env);
}
