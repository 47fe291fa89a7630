import type { Chance } from "./chance.js";

const ODD_BYTES = [...Buffer.from("*~:^\n\r 0019AZaz.-|"), 0, 0x1a, 0x7f, 0xd1, 0xff];

const onLines = (change) => (bytes: Buffer, chance: Chance) => {
  const lines = bytes.toString("latin1").split("\n");
  // Envelopes are few among the segments, and have the most to go wrong.
  const pick = () =>
    chance.happens(0.2)
      ? chance.pick([0, 1, 2, lines.length - 4, lines.length - 3])
      : chance.between(0, lines.length - 1);
  change(lines, Math.max(0, pick()), Math.max(0, pick()), chance);
  return Buffer.from(lines.join("\n"), "latin1");
};

const MUTATIONS = {
  drop: onLines((lines, at) => lines.splice(at, 1)),
  repeat: onLines((lines, at, to) => lines.splice(to, 0, lines[at])),
  swap: onLines((lines, at, to) => ([lines[at], lines[to]] = [lines[to], lines[at]])),
  value: onLines((lines, at, _to, chance) => {
    const elements = (lines[at] ?? "").replace(/~$/, "").split("*");
    elements[chance.between(1, elements.length)] = chance.pick([
      "",
      " ",
      "1",
      "-1",
      "99999999999999999.9",
      "A:B^C",
      "X".repeat(300),
      "__proto__",
    ]);
    lines[at] = `${elements.join("*")}~`;
  }),
  cut: (bytes: Buffer, chance: Chance) => bytes.subarray(0, chance.between(0, bytes.length)),
  byte: (bytes: Buffer, chance: Chance) => {
    const copy = Buffer.from(bytes);
    copy[chance.between(0, chance.happens(0.3) ? 180 : bytes.length)] = chance.pick(ODD_BYTES);
    return copy;
  },
};

/** One to three kinds of damage to a file that has a segment on each line. */
export function mutate(valid: Buffer, chance: Chance): { bytes: Buffer; names: string[] } {
  const names = Array.from({ length: chance.between(1, 3) }, () => chance.pick(Object.keys(MUTATIONS)));
  return { bytes: names.reduce((bytes, name) => MUTATIONS[name](bytes, chance), valid), names };
}

const VALUE_EDITS: ((value: string) => string)[] = [
  () => "",
  () => "",
  (value) => value || "1",
  (value) => value || "AB",
  (value) => value.toLowerCase(),
  (value) => value.slice(1),
  (value) => value + value,
  ...["0", "-", ":", "^"].map((mark) => (value: string) => mark + value),
  ...[" ", ".", ".5", ":", "^", ":1", "^1"].map((mark) => (value: string) => value + mark),
];

/** One small change inside a transaction, of the kind that a single check has to catch. */
export function nudge(valid: string, chance: Chance): string {
  const lines = valid.split("~\n");
  const at = chance.between(3, lines.length - 5);
  const kind = chance.between(1, 10);
  if (kind === 1) lines.splice(at, 0, lines[at]);
  else if (kind === 2) lines.splice(at, 2, lines[at + 1], lines[at]);
  else if (kind === 3) lines.splice(at, 1);
  else {
    // Values are at even places, with their separators between.
    const parts = `${lines[at]}**`.split(/([*:^])/);
    const place = 2 * chance.between(1, (parts.length - 1) / 2);
    parts[place] = chance.pick(VALUE_EDITS)(parts[place]);
    lines[at] = parts.join("").replace(/\*+$/, "");
  }
  return lines.join("~\n");
}
