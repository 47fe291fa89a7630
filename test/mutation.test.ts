import { X12Error, TransactionBuilder } from "@x12-sdk/runtime/v1";
import { acknowledge, explain, read, readEvents, write } from "@x12-sdk/toolkit";
import { describe, expect, it } from "vitest";
import { Chance } from "./support/chance.js";
import { mutate } from "./support/mutations.js";
import { sampleData } from "./support/sample-data.js";
import { seededGuides } from "./support/seeded.js";

const ENVELOPE = { sender: "SENDER", receiver: "RECEIVER", controlNumber: 1, usage: "test", lineEnd: "\n" } as const;
const RUNS = Number(process.env.MUTATION_RUNS ?? 40);

async function checkAcknowledgment(input: Buffer, kind) {
  const { x12, accepted } = await acknowledge(input, { kind });
  if (x12 === "") return undefined;
  expect((await read(x12)).issues.filter(({ severity }) => severity === "error")).toEqual([]);
  expect((await explain(x12, { original: input, snip: 2 })).accepted).toBe(accepted);
  return accepted;
}

describe.each(await seededGuides())("$type $release", (guide) => {
  it("survives damage, and is acknowledged validly", async () => {
    let invalid = 0;
    for (let seed = 0; seed < RUNS; seed++) {
      const chance = new Chance(seed);
      const data = sampleData(guide, { seed, density: chance.pick([0, 0.1, 0.3]) });
      const valid = Buffer.from(new TransactionBuilder(guide, data, { snip: 2 }).toX12(ENVELOPE));
      const { bytes: input, names } = mutate(valid, chance);

      try {
        const result = await read(input, { snip: 2 });
        if (!result.valid) invalid++;
        let streamedValid = true;
        for await (const event of readEvents(input)) {
          if (event.kind === "issue" && event.issue.severity === "error" && event.issue.snip <= 2)
            streamedValid = false;
        }
        expect(streamedValid).toBe(result.valid);
        await write(result, { allowInvalid: true }).catch((error) => expect(error).toBeInstanceOf(X12Error));
        if (await checkAcknowledgment(input, "functional")) expect(result.valid).toBe(true);
        if (guide.type.startsWith("837")) await checkAcknowledgment(input, "claims");
      } catch (cause) {
        throw new Error(`Seed ${seed}, after ${names.join(", ")}:\n${input.toString("latin1").slice(0, 400)}`, {
          cause,
        });
      }
    }
    expect(invalid).toBeGreaterThan(RUNS / 2);
  });
});
