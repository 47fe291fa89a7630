import type { Chance } from "./chance.js";

const EDITS: ((value, chance: Chance) => unknown)[] = [
  ...[undefined, undefined, undefined, null, "", [], {}, true, 0, 7, -1, 12.5, 0.1 + 0.2].map((other) => () => other),
  ...[" ", "*", ":", "^", "~", "\n", "é", ".", "0"].map((mark) => (value) => `${value}${mark}`),
  (value) => `0${value}`,
  (value) => String(value).toLowerCase(),
  (value) => String(value).repeat(9),
  (value) => String(value).slice(1),
  (value) => Number(value),
  (value) => [value],
  (value) => (Array.isArray(value) ? [...value, value[0]] : value),
  (value) => (Array.isArray(value) ? Array(13).fill(value[0]) : value),
  (value, chance) =>
    typeof value === "object" ? { ...value, other: chance.pick([1, null, undefined]) } : "2026-02-30",
];

function placesIn(data, path = []) {
  if (typeof data !== "object") return [];
  return Object.keys(data).flatMap((key) => [{ holder: data, key, path }, ...placesIn(data[key], [...path, key])]);
}

/** A copy with one value changed, or with one taken from the same kind of place in `other`. */
export function withFault(valid: object, other: object, chance: Chance): object {
  const data = structuredClone(valid);
  const { holder, key, path } = chance.pick(placesIn(data));
  const kindOf = (steps) => steps.filter((step) => Number.isNaN(Number(step))).join();
  const donors = chance.happens(0.25) ? placesIn(other).filter((place) => kindOf(place.path) === kindOf(path)) : [];
  const donor = donors.length > 0 && !Array.isArray(holder) ? chance.pick(donors) : undefined;
  if (donor) holder[donor.key] = structuredClone(donor.holder[donor.key]);
  else holder[key] = structuredClone(chance.pick(EDITS)(holder[key], chance));
  return data;
}
