import { createReadStream } from "node:fs";
import { CsvError, parse } from "csv-parse";
import { UnreadableFileError } from "./problem";
import type { Row, Table } from "./table";

const delimiters = [",", ";", "\t", "|"];
const maxRowLength = 65_536;

export function openDelimited(path: string, size: number, encoding: string): Table[] {
  return delimiters.map((delimiter) => ({
    delimiter,
    rows: () => readRows(path, size, encoding, delimiter),
  }));
}

async function* readRows(
  path: string,
  size: number,
  encoding: string,
  delimiter: string,
): AsyncIterable<Row> {
  const file = createReadStream(path, { highWaterMark: 16_384 });
  // Bytes that do not decode become U+FFFD, which is then reported with its row and column.
  const decoder = new TextDecoder(encoding);
  const ready: Row[] = [];
  let number = 0;
  const parser = parse({
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: maxRowLength,
    // After a parse error the stream would drop the rows before it, so they are collected here instead.
    on_record(cells) {
      ready.push({ number: ++number, cells, progress: file.bytesRead / size });
      return null;
    },
  });
  // Errors arrive through the callbacks below.
  parser.on("error", () => {});

  async function* feed(write: (done: (fault?: Error | null) => void) => void): AsyncIterable<Row> {
    const fault = await new Promise<Error | null | undefined>(write);
    yield* ready.splice(0);
    if (fault) throw explain(fault, number + 1);
  }

  let bytesSinceRow = 0;
  for await (const bytes of file) {
    const before = number;
    yield* feed((done) => parser.write(decoder.decode(bytes, { stream: true }), done));
    // The parser's size limit does not count delimiters, so it would miss an endless row of them.
    bytesSinceRow = number > before ? 0 : bytesSinceRow + bytes.length;
    if (bytesSinceRow > 4 * maxRowLength) throw tooLong(number + 1);
  }
  yield* feed((done) => parser.end(decoder.decode(), done));
}

/** The parser's messages quote the file, which may hold passwords, so they are replaced. */
function explain(fault: Error, row: number): Error {
  if (!(fault instanceof CsvError)) return fault;
  if (fault.code === "CSV_MAX_RECORD_SIZE") return tooLong(row);
  return new UnreadableFileError({ row, message: "opens a quotation mark that is never closed." });
}

function tooLong(row: number): UnreadableFileError {
  return new UnreadableFileError({
    row,
    message: "is longer than 64 KB. Look for a quotation mark that is not closed.",
  });
}
