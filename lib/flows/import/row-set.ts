/** A set of row numbers that costs a byte for each row of the file. */
export class RowSet {
  private flags = new Uint8Array(1024);

  add(row: number): void {
    if (row >= this.flags.length) this.flags = new Uint8Array(this.flags.buffer.transfer(row * 2));
    this.flags[row] = 1;
  }

  has(row: number): boolean {
    return this.flags[row] === 1;
  }

  *inChunks(size: number): Iterable<number[]> {
    const chunk: number[] = [];
    for (let row = this.flags.indexOf(1); row >= 0; row = this.flags.indexOf(1, row + 1)) {
      if (chunk.push(row) === size) yield chunk.splice(0);
    }
    if (chunk.length > 0) yield chunk;
  }
}
