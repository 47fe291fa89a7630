/** `npm test` runs a sample of the seeded tests, and `npm run test:long` all of them. */
import { catalog } from "@x12-sdk/toolkit";
import { definitionOf } from "../../conformance/files/reading.js";

const IS_LONG = process.env.LONG_RUNS === "1";
/** One with levels, one without, one whose elements repeat, and an acknowledgment. */
const SAMPLE = ["837P 5010", "835 5010", "271 5010", "999 5010"];

export function seededGuides() {
  return Promise.all(
    catalog.filter(({ type, release }) => IS_LONG || SAMPLE.includes(`${type} ${release}`)).map(definitionOf),
  );
}

export function seededRuns(all: number) {
  return IS_LONG ? all : Math.ceil(all / 5);
}

/** For a test that tries every place in a file. */
export function seededStep(sampled: number) {
  return IS_LONG ? 1 : sampled;
}
