import type { Subscriber } from "@x12-sdk/270";
import type { Claim } from "@x12-sdk/276";
import type { TransactionResponse } from "@x12-sdk/999";
import { DEFAULT_LIMITS, type Delimiters, isError, type Issue, type IssueSubject } from "@x12-sdk/runtime";
import { byPlace } from "@x12-sdk/runtime/internal";
import type { AnyReadOptions } from "../../read.js";
import type { Input } from "../inputs/input.js";
import { inputEvents, tooManyIssues } from "../reading.js";

/** An issue, and what a person needs to find it. */
export interface Finding {
  readonly issue: Issue;
  /** The claim, inquiry or status that it lies in. May be patient data. */
  readonly subject?: { readonly name: string; readonly id: string };
  delimiters?: Delimiters;
}

export interface Verdict {
  /** In the file's order, up to the limit on issues. */
  readonly findings: readonly Finding[];
  /** These count the issues past the limit too. */
  readonly errors: number;
  readonly warnings: number;
  /** How many transactions of each type. */
  readonly transactions: ReadonlyMap<string, number>;
}

/** The fields by which people know an item, best first. */
const IDENTIFIERS = ["patientControlNumber", "traceNumber", "memberId", "controlNumber"] satisfies (keyof (Claim &
  Subscriber &
  TransactionResponse))[];
/** No report shows more of a segment, and thousands of issues may each hold a copy. */
const KEPT_TEXT = 4096;

/** Checks an input of any size, and keeps nothing but its issues. */
export async function verdictOf(input: Input, options: AnyReadOptions): Promise<Verdict> {
  const limit = options.limits?.issues ?? DEFAULT_LIMITS.issues;
  const kept = { error: [] as Finding[], warning: [] as Finding[] };
  const counts = { error: 0, warning: 0 };
  const transactions = new Map<string, number>();
  let inInterchange: Finding[] = [];
  for await (const events of inputEvents(input, { fileName: input.fileName, ...options }, "verdict")) {
    for (const event of events) {
      if (event.kind === "issue" && ++counts[event.issue.severity] <= limit) {
        const finding = findingOf(event.issue, event.subject);
        kept[event.issue.severity].push(finding);
        inInterchange.push(finding);
      } else if (event.kind === "transaction") {
        transactions.set(event.transaction.type, (transactions.get(event.transaction.type) ?? 0) + 1);
      } else if (event.kind === "interchange") {
        for (const finding of inInterchange) finding.delimiters = event.interchange.delimiters;
        inInterchange = [];
      }
    }
  }
  // Warnings never crowd out an error.
  const findings = [...kept.error, ...kept.warning].slice(0, limit).sort(inOrder);
  if (counts.error + counts.warning > limit) findings.push({ issue: tooManyIssues(limit, counts.error > limit) });
  return { findings, errors: counts.error, warnings: counts.warning, transactions };
}

function findingOf(issue: Issue, subject: IssueSubject | undefined): Finding {
  const id = IDENTIFIERS.map((name) => subject?.data[name]).find((value) => typeof value === "string");
  // A copy, since a string cut from the input keeps its whole chunk in memory.
  const finding = {
    issue: issue.segmentText ? { ...issue, segmentText: issue.segmentText.slice(0, KEPT_TEXT) } : issue,
    subject: subject && id ? { name: subject.name, id } : undefined,
  };
  return JSON.parse(JSON.stringify(finding)) as Finding;
}

function inOrder({ issue: a }: Finding, { issue: b }: Finding): number {
  return byPlace(a, b) || Number(isError(b)) - Number(isError(a));
}
