import { setFlagsFromString } from "node:v8";

/**
 * For a command that streams. Where there is memory to spare, V8 lets the heap grow to four times what is in use before
 * it collects. A stream keeps so little that collecting sooner is cheap.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=30");
}

let isNurserySmall = false;

/** Keeps the space for new objects at its present size. That saves about 30 MB, and costs some speed. */
export function keepNurserySmall(): void {
  if (!isNurserySmall) setFlagsFromString("--semi-space-growth-factor=1");
  isNurserySmall = true;
}
