import { createReadStream } from "node:fs";
import { UnreadableFileError } from "./problem";

const byteOrderMarks = { efbbbf: "utf-8", fffe: "utf-16le", feff: "utf-16be" };

/** The byte-order mark decides, then the operator's choice, then the zeros of UTF-16. */
export function chooseEncoding(head: Buffer, given?: string): string | undefined {
  const start = head.toString("hex", 0, 4);
  if (head.includes(Buffer.alloc(3)) && !start.startsWith("efbbbf")) {
    throw new UnreadableFileError({
      message: "The file is UTF-32, or is not text. Save it as UTF-8 CSV or as .xlsx.",
    });
  }
  const marked = Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1];
  return marked ?? given ?? findUnmarkedUtf16(head);
}

/** Reads the whole file, because its first accent may be on the last row. */
export async function isUtf8File(path: string): Promise<boolean> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for await (const bytes of createReadStream(path)) decoder.decode(bytes, { stream: true });
    decoder.decode();
    return true;
  } catch (fault) {
    if (fault instanceof TypeError) return false;
    throw fault;
  }
}

/** In UTF-16, every other byte of a header is zero. */
function findUnmarkedUtf16(head: Buffer): string | undefined {
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even + odd < head.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}
