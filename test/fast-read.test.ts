import { TransactionBuilder } from "@x12-sdk/runtime/v1";
import { catalog, readEvents } from "@x12-sdk/toolkit";
import { afterEach, describe, expect, it, vi } from "vitest";
import { batchOf } from "../bench/data/batches.js";
import { definitionOf } from "../conformance/files/reading.js";
import { LoopReader } from "../runtime/src/fast-read/loop-reader.js";
import { Chance } from "./support/chance.js";
import { mutate, nudge } from "./support/mutations.js";
import { sampleData } from "./support/sample-data.js";

const ENVELOPE = { sender: "SENDER", receiver: "RECEIVER", controlNumber: 1, usage: "test", lineEnd: "\n" } as const;
const RUNS = Number(process.env.MUTATION_RUNS ?? 40);
const LAYOUTS = [
  ["~\n", "~\n"],
  ["~\n", "~"],
  ["~\n", "~\r\n"],
  ["~\n", "\n"],
  ["~\n", "\r\n"],
  ["*", "\x1d"],
];

afterEach(() => vi.restoreAllMocks());

/** Asking for placements turns the fast path off. */
async function eventsOf(input, placements) {
  const events = [];
  for await (const event of readEvents(input, { placements, segmentText: true }))
    if (event.kind !== "placement") events.push(event);
  return events;
}

async function expectSameEvents(input, seed) {
  const [fast, slow] = [await eventsOf(input, false), await eventsOf(input, true)];
  // As text, since fields must come in the same order too.
  if (JSON.stringify(fast) === JSON.stringify(slow)) return;
  expect(fast, `seed ${seed}`).toStrictEqual(slow);
  expect.fail(`The fields are in another order for seed ${seed}.`);
}

it("does not take an HL03 with a repetition separator for a level", async () => {
  const guide = await definitionOf(catalog.find(({ type }) => type === "837P"));
  const sound = new TransactionBuilder(guide, sampleData(guide, { seed: 1, density: 0.1 }), { snip: 2 }).toX12(
    ENVELOPE,
  );
  await expectSameEvents(sound.replaceAll("*22*", "*22^*"), 1);
});

it("reads as many loops fast from a file in chunks as from a whole one", async () => {
  const text = batchOf({ type: "837P", count: 100 }).toX12(ENVELOPE);
  const skim = vi.spyOn(LoopReader.prototype, "read");
  const skimmedIn = async (input) => {
    skim.mockClear();
    await eventsOf(input, false);
    return skim.mock.results.filter(({ value }) => value).length;
  };
  const inChunks = await skimmedIn(text.match(/[^]{1,4000}/g));
  expect(inChunks).toBeGreaterThan(150);
  expect(inChunks).toBe(await skimmedIn(text));
});

describe.each(await Promise.all(catalog.map(definitionOf)))("$type $release", (guide) => {
  it("gives the same data and issues with the fast path as without", async () => {
    const skim = vi.spyOn(LoopReader.prototype, "read");
    let skimmed = 0;
    for (let seed = 0; seed < RUNS; seed++) {
      const chance = new Chance(seed);
      const data = sampleData(guide, { seed, density: chance.pick([0, 0.2, 0.5, 0.9]) });
      const sound = Buffer.from(new TransactionBuilder(guide, data, { snip: 2 }).toX12(ENVELOPE));
      const [from, to] = chance.pick(LAYOUTS);
      const input = (seed % 4 === 0 ? sound : mutate(sound, chance).bytes).toString("latin1").replaceAll(from, to);

      skim.mockClear();
      await expectSameEvents(input, seed);
      // A sound file must never make it give up, or the comparison would prove little.
      const gaveUp = skim.mock.results.filter(({ value }) => !value);
      if (seed % 4 === 0 && input.length < 60_000) expect(gaveUp, `seed ${seed}`).toEqual([]);
      for (const { value } of skim.mock.results) skimmed += Number(value);
    }
    expect(skimmed).toBeGreaterThan(RUNS / 4);
  });

  it("gives the same wherever chunks end", async () => {
    for (let seed = 0; seed < RUNS / 2; seed++) {
      const chance = new Chance(seed);
      const data = sampleData(guide, { seed, density: chance.pick([0, 0.1, 0.3]) });
      const sound = new TransactionBuilder(guide, data, { snip: 2 }).toX12(ENVELOPE);
      const [from, to] = chance.pick(LAYOUTS);
      const text = (seed % 2 === 0 ? sound : nudge(sound, chance)).replaceAll(from, to);
      const size = 100 + ((seed * 197) % Math.ceil(text.length / 2));
      const chunks = text.match(new RegExp(`[^]{1,${size}}`, "g"));
      await expectSameEvents(seed % 3 === 0 ? chunks.slice(0, -1) : chunks, seed);
    }
  });

  it("lets no small fault pass", async () => {
    for (let seed = 0; seed < RUNS / 4; seed++) {
      const chance = new Chance(seed);
      const data = sampleData(guide, { seed, density: chance.pick([0.1, 0.3]) });
      const sound = new TransactionBuilder(guide, data, { snip: 2 }).toX12(ENVELOPE);
      for (let turn = 0; turn < 12; turn++) await expectSameEvents(nudge(sound, chance), seed);
    }
  });
});
