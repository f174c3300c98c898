import { type DestinationStream, destination, type Logger, pino } from "pino";

export type Log = Logger;

/** Written at once, so that a process that is killed has lost no line. */
export function standardStream(name: "output" | "error"): DestinationStream {
  return destination({ fd: name === "output" ? 1 : 2, sync: true });
}

export function createLog(level: string, stream: DestinationStream = standardStream("output")): Log {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { fault: describeFault },
    },
    stream,
  );
}

type Fault = { name: string; code?: string; stack?: string[]; cause?: Fault };

/** Leaves out the message: drivers and providers quote parameters and addresses in theirs. */
export function describeFault(fault: unknown): Fault {
  if (!(fault instanceof Error)) return { name: typeof fault };
  const frames = fault.stack?.replace(fault.message, "").match(/^ {4}at .+$/gm);
  return {
    name: fault.name,
    code: "code" in fault ? String(fault.code) : undefined,
    stack: frames?.slice(0, 6).map((frame) => frame.trim()),
    cause: fault.cause ? describeFault(fault.cause) : undefined,
  };
}
