import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "../../toolkit/src/index.js";
import { attempt, type Outcome, type Section } from "../outcome.js";
import { guideNamesIn, serves, sourcesIn, SPECS, type Source } from "../sources.js";
import { parseTsv } from "../tsv.js";
import { describeIssues, errorsOf, lossesOf, readingsOf } from "./reading.js";
import { roundTripFaults } from "./round-trip.js";
import { differs, readListedVerdicts, verdictFaults, VERDICTS_FILE, type ListedVerdict } from "./verdicts.js";

type Entry = Readonly<Record<"file" | "type" | "version" | "pyx12" | "path", string>>;

class Tally {
  transactions = 0;
  withoutGuide = 0;
  segments = 0;
  lost = 0;
  valid = 0;
  survived = 0;
  verdicts = 0;
  agreed = 0;
  oursRight = 0;
  theirsRight = 0;

  lines(): string[] {
    return [
      `${this.transactions} transactions (${this.withoutGuide} with no guide), ${this.segments} segments, ${this.lost} values lost`,
      `${this.survived} of ${this.valid} transactions that are valid at SNIP 2 survive the round trip`,
      `${this.agreed} of ${this.verdicts} verdicts agree with pyx12; of the rest, ours is listed as right for ${this.oursRight} and pyx12's for ${this.theirsRight}`,
    ];
  }
}

export async function checkCorpus(shared: string, guide?: string): Promise<Section> {
  const entries = sourcesIn(shared).flatMap(entriesOf);
  const listed = readListedVerdicts(readFileSync(new URL(`../${VERDICTS_FILE}`, import.meta.url), "utf8"));
  const tally = new Tally();
  const outcomes: Outcome[] = [];
  for (const entry of entries.filter((one) => guide === undefined || serves(guideNameOf(one), guide))) {
    const check = (): Promise<string[]> => checkFile(readFileSync(entry.path), entry, listed.get(entry.file), tally);
    outcomes.push(await attempt(`corpus/${entry.file}`, check));
  }
  for (const file of [...listed.keys()].filter((one) => !entries.some((entry) => entry.file === one))) {
    outcomes.push({ name: VERDICTS_FILE, failures: [`${file} is not in the corpus.`] });
  }
  return { outcomes, counts: tally.lines() };
}

function entriesOf({ corpus, needsSpecs }: Source): Entry[] {
  const specs = guideNamesIn(SPECS);
  return parseTsv(readFileSync(join(corpus, "manifest.tsv"), "utf8"), ["file", "type", "version", "pyx12"])
    .map(({ cells }) => ({ ...cells, path: join(corpus, cells.file) }))
    .filter((entry) => needsSpecs || specs.some((spec) => serves(guideNameOf(entry), spec)));
}

function guideNameOf({ type, version }: Entry): string {
  return `${type.toLowerCase()}-${version.startsWith("004") ? "4010" : "5010"}`;
}

async function checkFile(
  bytes: Uint8Array,
  { file, pyx12 }: Entry,
  listed: ListedVerdict | undefined,
  tally: Tally,
): Promise<string[]> {
  // Neither a wrong child flag nor a padded code is an error at SNIP 2, and a builder writes the right one.
  const corrected = (await read(bytes)).issues.flatMap(({ rule, element = "" }) =>
    rule === "level-child-flag" ? "HL04" : rule === "element-spaces" ? element : [],
  );
  const result = await read(bytes, { snip: 2 });
  const readings = await readingsOf(bytes, result);
  const failures = lossesOf(readings);
  tally.lost += failures.length;
  for (const reading of readings) {
    tally.transactions++;
    tally.segments += reading.wire.segments.length;
    if (reading.transaction.type === "unknown") tally.withoutGuide++;
    if (!reading.transaction.valid) continue;
    tally.valid++;
    const faults = await roundTripFaults(reading, corrected);
    if (faults.length === 0) tally.survived++;
    failures.push(...faults);
  }

  const errors = errorsOf(result.issues);
  const verdict = { file, pyx12, errors: errors.map(({ rule }) => rule) };
  const faults = verdictFaults(verdict, listed);
  if (pyx12 !== "") tally.verdicts++;
  if (pyx12 !== "" && !differs(verdict)) tally.agreed++;
  if (listed && faults.length === 0) tally[listed.right === "ours" ? "oursRight" : "theirsRight"]++;
  return faults.length === 0 ? failures : [...failures, ...faults, ...describeIssues(errors)];
}
