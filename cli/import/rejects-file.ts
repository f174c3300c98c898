import { randomUUID } from "node:crypto";
import { type FileHandle, open, rename, rm, stat, writeFile } from "node:fs/promises";
import { describeProblem, type ImportProblem } from "@/lib/flows/import/files/problem";
import { ProblemLog } from "@/lib/flows/import/problem-log";
import type { Entry, Source } from "@/lib/flows/import/read-file";
import { listRejectedRows } from "@/lib/flows/import/rejected-rows";
import { problemsTitle } from "@/lib/flows/import/rejects-format";
import { UsageError } from "../terminal/command";

/** The file that --skip-bad-rows names. It is written under another name, and appears only by `publish`. */
export type RejectsFile = AsyncDisposable & {
  /** Passes the entries on, and learns from them how to read the input again. */
  watch(entries: AsyncIterable<Entry>): AsyncIterable<Entry>;
  add(problem: ImportProblem): void;
  /** Does nothing if the input could not be read to its end. */
  write(): Promise<void>;
  /** Does nothing unless the file was written. */
  publish(): Promise<void>;
  /** How many rows were written. */
  countRows(): number;
  describe(): string;
};

export async function openRejectsFile(path: string, inputPath: string): Promise<RejectsFile> {
  await requireReplaceable(path, inputPath);
  const draftPath = `${path}.${randomUUID()}.part`;
  // Rows may hold passwords and answers, so only the owner may read them.
  const draft = await open(draftPath, "wx", 0o600).catch((fault: NodeJS.ErrnoException) => {
    throw new UsageError(`--skip-bad-rows cannot write "${path}" (${fault.code}). Check its folder.`);
  });
  const log = new ProblemLog();
  let source: Source | undefined;
  let isWritten = false;

  return {
    async *watch(entries) {
      for await (const entry of entries) {
        if ("source" in entry) source = entry.source;
        if ("problem" in entry && entry.isFatal) source = undefined;
        yield entry;
      }
    },
    add(problem) {
      if (problem.row) log.add(problem.row, describeProblem(problem));
    },
    async write() {
      if (!source) return;
      await writeFile(draft, inBlocks(listRejectedRows(source, log)));
      await draft.sync();
      await draft.close();
      isWritten = true;
    },
    async publish() {
      if (isWritten) await rename(draftPath, path);
    },
    countRows: () => (isWritten ? log.rows : 0),
    describe() {
      if (!isWritten) return "";
      return `Skipped: ${log.rows}.${log.rows > 0 ? ` Fix those rows in ${path}, and import that file.` : ""}\n`;
    },
    async [Symbol.asyncDispose]() {
      log[Symbol.dispose]();
      await draft.close();
      await rm(draftPath, { force: true });
    },
  };
}

/** Only an empty file or earlier rejects are replaced, so that swapped arguments destroy no export. */
async function requireReplaceable(path: string, inputPath: string): Promise<void> {
  if (path === "") throw new UsageError("--skip-bad-rows needs the name of a file.");
  const [existing, input] = await Promise.all(
    [path, inputPath].map((name) => stat(name, { bigint: true }).catch(() => undefined)),
  );
  if (!existing) return;
  if (existing.dev === input?.dev && existing.ino === input.ino)
    throw new UsageError("--skip-bad-rows names the file that is being imported. Choose another name.");
  if (existing.isFile()) {
    await using file = await open(path);
    if (existing.size === 0n || (await readStart(file)).includes(problemsTitle)) return;
  }
  throw new UsageError(
    `--skip-bad-rows would replace "${path}", which holds no rejected rows. Choose another name.`,
  );
}

async function readStart(file: FileHandle): Promise<Buffer> {
  return (await file.read(Buffer.alloc(32))).buffer;
}

/** One write for each line would be slow. */
async function* inBlocks(lines: AsyncIterable<string>): AsyncIterable<string> {
  let block = "";
  for await (const line of lines) {
    block += line;
    if (block.length < 65_536) continue;
    yield block;
    block = "";
  }
  yield block;
}
