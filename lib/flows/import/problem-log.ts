import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** An entry starts with the length of its text, and a link to the row's previous entry. */
const headerBytes = 12;

/** Keeps each row's problems on disk, and 8 bytes a row in memory: every row of a huge file may be bad. */
export class ProblemLog {
  /** How many rows have a problem. */
  rows = 0;
  private readonly file: number;
  private size = 0;
  /** For each row, one more than the offset of its latest entry, or 0. */
  private latest = new Float64Array(1024);

  constructor() {
    const path = join(tmpdir(), `regain-problems-${randomUUID()}`);
    this.file = openSync(path, "wx+", 0o600);
    // The open file lives on without a name, so not even a kill leaves it behind.
    unlinkSync(path);
  }

  add(row: number, text: string): void {
    if (row >= this.latest.length) this.latest = new Float64Array(this.latest.buffer.transfer(row * 2 * 8));
    const entry = Buffer.concat([Buffer.alloc(headerBytes), Buffer.from(text)]);
    entry.writeUInt32LE(entry.length - headerBytes);
    entry.writeDoubleLE(this.latest[row] ?? 0, 4);
    writeFileSync(this.file, entry);
    if (!this.latest[row]) this.rows += 1;
    this.latest[row] = this.size + 1;
    this.size += entry.length;
  }

  /** In the order in which they were added. */
  problemsOf(row: number): string[] {
    const texts: string[] = [];
    for (let link = this.latest[row]; link; ) {
      const header = this.read(link - 1, headerBytes);
      texts.unshift(this.read(link - 1 + headerBytes, header.readUInt32LE()).toString());
      link = header.readDoubleLE(4);
    }
    return texts;
  }

  [Symbol.dispose](): void {
    closeSync(this.file);
  }

  private read(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    readSync(this.file, bytes, { position });
    return bytes;
  }
}
