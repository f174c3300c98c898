import { setFlagsFromString } from "node:v8";

/**
 * An import keeps almost nothing, so collecting sooner costs it little. Unlike the server's flags in
 * bin/heap.js, these work in a running process, and stop the young generation growing to 128 MB.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--heap-growing-percent=30");
}
