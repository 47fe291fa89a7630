import { afterAll, vi } from "vitest";
import { makeScratchFolders, removeScratchFolders } from "./scratch.js";

// Commands run inside the test's process, which their settings for a small heap would slow for every later test.
vi.mock("../../toolkit/src/cli/heap.js", () => ({ keepHeapSmall() {}, keepNurserySmall() {} }));

makeScratchFolders();

afterAll(() => {
  removeScratchFolders();
  vi.unstubAllEnvs();
  vi.useRealTimers();
  process.exitCode = undefined;
});
