import { atomsOfSegment, Bag } from "./atoms.js";
import type { GuideIndex } from "./guide-index.js";
import type { WireTransaction } from "./wire.js";

/** These follow from the order and packing of the rest. */
const RENUMBERED = ["HL01", "HL02", "SE01"];

interface Entry {
  readonly position: number;
  readonly id: string;
  readonly text: string;
}

/**
 * The segments that only one of the two has, once HLs may be renumbered, segments reordered and lists repacked.
 * The order that matters is proved by reading the rebuilt transaction again.
 */
export function differingSegments(
  original: WireTransaction,
  rebuilt: WireTransaction,
  index: GuideIndex,
  corrected: readonly string[] = [],
): string[] {
  const ignored = [...RENUMBERED, ...corrected];
  const [before, after] = [entriesOf(original, index, ignored), entriesOf(rebuilt, index, ignored)];
  return [
    ...surplus(before, after).map(({ id, position }) => `${id} at ${position} was not rebuilt as it was`),
    ...surplus(after, before).map(({ id, position }) => `the rebuilt ${id} at ${position} is new`),
  ];
}

function surplus(entries: readonly Entry[], others: readonly Entry[]): Entry[] {
  const bag = new Bag();
  for (const { text } of others) bag.add(text);
  return entries.filter(({ text }) => !bag.take(text));
}

function entriesOf(wire: WireTransaction, index: GuideIndex, ignored: readonly string[]): Entry[] {
  return wire.segments.flatMap((segment, at) => {
    const id = segment[0]!;
    const atoms = atomsOfSegment(segment, index, wire).filter(({ ref }) => !ignored.includes(ref));
    const shared = atoms.filter(({ ref }) => !index.packedItems.has(ref)).map(({ ref, value }) => [ref, value]);
    const items = new Map<number, string[]>();
    for (const { ref, kind, value, repetition } of atoms) {
      const slot = index.packedItems.get(ref);
      if (slot !== undefined) items.set(slot + repetition, [...(items.get(slot + repetition) ?? []), kind, value]);
    }
    // An item of a packed list is known by its values and those that its segment shares, whichever slot it is in.
    return (items.size > 0 ? [...items.values()] : [[]]).map((item) => ({
      position: at + 1,
      id,
      text: JSON.stringify([id, shared, item]),
    }));
  });
}
