import type { Claim } from "@x12-sdk/837p";
import { isError, type BatchOptions, type Issue, type Source } from "@x12-sdk/runtime";
import { owningEach } from "@x12-sdk/runtime/internal";
import { CompanionError, loadCompanion, ruleIdsOf, type LoadedCompanion } from "../companions/load.js";
import { readEventBatches, type AnyReadOptions } from "../read.js";

export interface Duplicate {
  /** Which of the sources it is in, counting from 0. */
  readonly source: number;
  /** Points at the later of the two. */
  readonly issue: Issue;
  /** Of the claim that it is in. Patient data. */
  readonly patientControlNumber?: string;
}

export interface DuplicateOptions extends Omit<AnyReadOptions, "snip" | "rules"> {
  readonly companion: string | LoadedCompanion;
  /** Called with each fault that may hide a duplicate: damage, or a transaction that the companion is not for. */
  readonly onIssue?: (issue: Issue, source: number) => void;
}

export type DuplicateSearch = (
  source: Source,
  onIssue?: (issue: Issue) => void,
) => AsyncGenerator<Omit<Duplicate, "source">>;

/** Searches one source after another, and remembers a fingerprint of each line of them all. */
export async function startSearch(options: Omit<DuplicateOptions, "onIssue">): Promise<DuplicateSearch> {
  const companion = await loadCompanion(options.companion);
  const wanted = companion.guides.flatMap((guide) => guide.companion?.duplicates ?? []);
  if (wanted.length === 0) throw new CompanionError(`The companion ${companion.name} has no key for duplicates.`);
  const rules = Object.fromEntries(
    ruleIdsOf(companion).flatMap((id) => (wanted.includes(id) ? [] : [[id, "off"] as const])),
  );
  const settings: AnyReadOptions & BatchOptions = { ...options, companion, snip: 7, rules, batch: new Map() };
  return async function* (source, onIssue) {
    for await (const events of readEventBatches(source, settings)) {
      for (const event of events) {
        if (event.kind !== "issue") continue;
        const { issue, subject } = event;
        if (wanted.includes(issue.rule))
          yield { issue, patientControlNumber: (subject?.data as Partial<Claim> | undefined)?.patientControlNumber };
        else if (isError(issue) || issue.snip === 7) onIssue?.(issue);
      }
    }
  };
}

/** The lines, claims and control numbers that repeat an earlier one by the payer's key, in any of the sources. */
export function findDuplicates(sources: Iterable<Source>, options: DuplicateOptions): AsyncGenerator<Duplicate> {
  // Any other iterable may open each source only when it is asked for it.
  return owningEach(Array.isArray(sources) ? sources : [], searchEach(sources, options));
}

async function* searchEach(sources: Iterable<Source>, options: DuplicateOptions): AsyncGenerator<Duplicate> {
  const search = await startSearch(options);
  let count = 0;
  for (const each of sources) {
    const source = count++;
    for await (const found of search(each, (issue) => options.onIssue?.(issue, source))) yield { source, ...found };
  }
}
