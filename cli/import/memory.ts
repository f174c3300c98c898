import { setFlagsFromString } from "node:v8";

/**
 * On a large machine V8 lets garbage grow to several times what is alive, and its young generation
 * alone to 128 MB. An import keeps almost nothing, so collecting sooner costs it little.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--heap-growing-percent=30");
}
