import { setFlagsFromString } from "node:v8";

/**
 * V8 would let its young generation grow to 128 MB. An import holds little data, so collecting garbage
 * more often costs it little. Unlike the server's flags in bin/heap.js, these work in a running process.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--heap-growing-percent=30");
}
