import { createInterface } from "node:readline";
import { Writable } from "node:stream";

/** Resolves with the next line, or with undefined once there are no more. A secret is not echoed. */
export type Ask = (question: string, options?: { isSecret?: boolean }) => Promise<string | undefined>;

/** Questions go to standard error, so that they do not mix with output that a script reads. */
export function openQuestions(): Disposable & { ask: Ask } {
  let isMuted = false;
  const output = new Writable({
    write(chunk, _encoding, done) {
      if (!isMuted) process.stderr.write(chunk);
      done();
    },
  });
  // No history: the up arrow would show a secret at the next question.
  const reader = createInterface({
    input: process.stdin,
    output,
    terminal: process.stdin.isTTY,
    historySize: 0,
  });
  reader.on("SIGINT", () => process.exit(130));
  const lines = reader[Symbol.asyncIterator]();
  let isClosed = false;
  reader.on("close", () => {
    isClosed = true;
  });

  return {
    async ask(question, { isSecret = false } = {}) {
      if (process.stdin.isTTY && !isClosed) {
        reader.setPrompt(question);
        reader.prompt();
      }
      isMuted = isSecret;
      const { value } = await lines.next();
      isMuted = false;
      if (isSecret && process.stdin.isTTY) process.stderr.write("\n");
      return value;
    },
    [Symbol.dispose]: () => reader.close(),
  };
}
