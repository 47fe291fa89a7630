import type { Slot } from "../plan/segment-plan.js";
import type { Data } from "../types/data.js";

/** The indexes of the items in each segment. Items share a segment only if they agree on the fields outside its list. */
export function pack(items: readonly unknown[], body: Slot, list: Slot, mostSegments: number): number[][] {
  const hasShared = body.members.length > list.names.length;
  const indexes = [];
  for (let index = 0; index < items.length; index++) indexes.push(index);
  if (!hasShared && items.length > 0 && items.length <= list.slots.length) return [indexes];
  const keys = indexes.map((index) => (hasShared ? keyOf(items[index], body, list) : ""));
  // Order is kept unless that takes too many segments.
  if (!list.regroup) {
    const runs = cut(indexes, keys, list.slots.length);
    if (runs.length <= mostSegments) return runs;
  }
  if (indexes.length > 2) {
    const firsts = keys.map((key) => keys.indexOf(key));
    indexes.sort((a, b) => firsts[a]! - firsts[b]!);
  }
  return cut(indexes, keys, list.slots.length);
}

function keyOf(item: unknown, body: Slot, list: Slot): string {
  let key = "";
  for (const name of body.members) if (!list.names.includes(name)) key += `${(item as Data | null)?.[name] ?? ""}\n`;
  return key;
}

function cut(indexes: readonly number[], keys: readonly string[], size: number): number[][] {
  const runs: number[][] = [];
  for (let start = 0, end = 1; start < indexes.length; end++) {
    if (end < indexes.length && end - start < size && keys[indexes[end]!] === keys[indexes[start]!]) continue;
    runs.push(indexes.slice(start, end));
    start = end;
  }
  return runs;
}
