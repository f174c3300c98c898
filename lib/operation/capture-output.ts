import { format } from "node:util";
import { describeFault, type Log } from "@/lib/base/log";

type Level = "info" | "warn" | "error";

const consoleLevels = { debug: "info", log: "info", info: "info", warn: "warn", error: "error" } as const;

/**
 * Turns all that Next, Node and libraries print into log lines. Call `withholdText` before the first
 * request: from then on any text may quote a customer, so a line says only where it came from.
 */
export function captureOutput(log: Log): { withholdText(): void } {
  let isWithheld = false;

  function record(level: Level, parts: unknown[]): void {
    if (!isWithheld) {
      log[level](format(...parts).trim());
      return;
    }
    const fault = parts.find((part) => part instanceof Error);
    log[level]({ fault, from: describeFault(new Error()).stack?.slice(2, 5) }, "library output withheld");
  }

  for (const [method, level] of Object.entries(consoleLevels)) {
    Object.assign(console, { [method]: (...parts: unknown[]) => record(level, parts) });
  }
  for (const stream of [process.stdout, process.stderr]) {
    const write = stream.write.bind(stream);
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      if (chunk.length > 0) record("warn", [Buffer.from(chunk).toString()]);
      return write("", rest.find((last) => typeof last === "function") as (() => void) | undefined);
    };
  }
  // Node prints a crash straight to the file descriptor, which the streams above do not see.
  process.on("uncaughtException", (fault, origin) => {
    log.fatal({ fault, origin }, "crashed");
    process.exit(1);
  });
  return {
    withholdText() {
      isWithheld = true;
    },
  };
}
