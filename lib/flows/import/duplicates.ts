import { hash } from "node:crypto";

/**
 * Finds duplicates in a column, keeping only an 8-byte digest per row. A false match happens in about one of
 * 37 million files of a million rows.
 */
export class DuplicateFinder {
  private digestsByRow = new BigUint64Array(1024);

  add(row: number, value: string): void {
    if (row >= this.digestsByRow.length) {
      this.digestsByRow = new BigUint64Array(this.digestsByRow.buffer.transfer(row * 2 * 8));
    }
    this.digestsByRow[row] = BigInt(`0x${hash("sha256", value).slice(0, 16)}`);
  }

  *list(): Iterable<{ row: number; firstRow: number }> {
    const sorted = this.digestsByRow.toSorted();
    const repeated = new Set(
      sorted.values().filter((digest, at) => digest !== 0n && digest === sorted[at - 1]),
    );
    const firstRows = new Map<bigint, number>();
    for (const [row, digest] of this.digestsByRow.entries()) {
      if (!repeated.has(digest)) continue;
      const firstRow = firstRows.get(digest);
      if (firstRow) yield { row, firstRow };
      else firstRows.set(digest, row);
    }
  }
}
