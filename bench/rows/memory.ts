import { DEFAULT_LIMITS } from "@x12-sdk/runtime";
import type { Bench, Trial } from "../bench.js";
import { sampleOf, type Sample } from "../data/sample.js";
import { speedRow, type Section } from "../table.js";

const MOST_MEGABYTES = 150;
const VARIANTS = {
  valid: undefined,
  errors: "every claim in error",
  transactions: "a transaction per claim",
  scattered: "scattered claim numbers",
} as const;

function trialsOf(bench: Bench, sample: Sample): Record<string, Trial> {
  const { count, variant } = sample;
  const isFaulty = variant === "every claim in error";
  const verdict = { text: isFaulty ? `: not valid, ${count.toLocaleString("en-US")} errors` : ": valid", times: 1 };
  const answers = isFaulty
    ? { text: "IK3*CLM*", times: Math.min(count, DEFAULT_LIMITS.issues) }
    : { text: "IK5*A", times: variant === "a transaction per claim" ? count : 1 };
  return {
    "stream claims": bench.job("read", "stream", sample, false),
    "make and write claims": bench.job("write", "iterable", sample, false),
    "`x12 validate`": bench.command(["validate"], sample, verdict),
    "`x12 ack`": bench.command(["ack"], sample, answers),
    "`x12 ack --277ca`": bench.command(["ack", "--277ca"], sample, { text: "TRN*2*C", times: count }),
    "`x12 parse --ndjson`": bench.command(["parse", "--ndjson"], sample, { text: "\n", times: count }),
  };
}

/** Memory hardly varies between runs, so each job runs once. */
function memory(prefix: string, fixedSize?: number): Section[] {
  return Object.entries(VARIANTS).map(([name, variant]) => ({
    name: `${prefix}-${name}`,
    isLarge: fixedSize !== undefined,
    async *rows(bench) {
      const megabytes = fixedSize ?? bench.settings.megabytes;
      const size = megabytes >= 1000 ? `${megabytes / 1000} GB` : `${megabytes} MB`;
      if (fixedSize) bench.removeFiles();
      for (const [job, trial] of Object.entries(trialsOf(bench, sampleOf("837P", megabytes, variant)))) {
        const result = await trial();
        const row = speedRow(`${size}, ${variant ?? "one transaction"}: ${job}`, result);
        yield { ...row, target: `under ${MOST_MEGABYTES} MB`, isMet: result.peakMegabytes < MOST_MEGABYTES };
      }
    },
  }));
}

export const MEMORY = [...memory("memory"), ...memory("2gb", 2000)];
