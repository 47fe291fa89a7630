import type { Damaged, InterchangeAcknowledgment, ReadEvent, Source } from "@x12-sdk/runtime";
import { owning } from "@x12-sdk/runtime/internal";
import { detached } from "../detached.js";
import { interchangeNotesGlossary } from "../generated/glossary.js";
import { OTHER_CODES } from "../generated/jobs/codes.js";
import type { Advice } from "../outcome/advice.js";
import { acceptanceOf } from "../outcome/batch.js";
import { verdictOf } from "../outcome/receipts.js";
import { read, readEventBatches, type AnyReadOptions, type AnyReadResult } from "../read.js";
import { explainAdvice, wantAdvised } from "./advice.js";
import { explainClaims, wantClaims, type ClaimAnswers } from "./claims.js";
import type { Explanation, Finding } from "./explanation.js";
import { explainFunctional, wantPositions, worded, type Functional } from "./functional.js";
import { matchOf, Original, type OriginalReader, type Wanted } from "./original.js";

export interface ExplainOptions extends AnyReadOptions {
  /** The file that was sent. With it, each reason names its claim, its field and the value that was sent. */
  readonly original?: Source;
}

function explainInterchange(
  { controlNumber = "", status, note = "" }: Damaged<InterchangeAcknowledgment>,
  original?: Original,
): Finding {
  return {
    acknowledgment: "TA1",
    level: "interchange",
    id: controlNumber,
    verdict: verdictOf(status),
    reasons: note === OTHER_CODES.noInterchangeError ? [] : [worded(interchangeNotesGlossary, "TA105", note)],
    match: original && matchOf(original.interchanges.filter((number) => number === Number(controlNumber))),
  };
}

export type Answers = Pick<AnyReadResult, "interchanges" | "transactions">;

/** Says what each TA1, 999, 997, 277CA and 824 in the input means. A damaged one is explained as far as it can be read. */
export function explain(
  acknowledgment: Source,
  { original: sent, ...options }: ExplainOptions = {},
): Promise<Explanation> {
  return owning([acknowledgment, sent], async () => {
    const answers = await readAnswers(acknowledgment, options);
    const original = sent === undefined ? undefined : await readOriginal(readerOf(sent, options), [answers]);
    const issues = original?.refusal ? [...answers.issues, original.refusal] : answers.issues;
    return explanationOf(await findingsOf(answers, original, options), issues);
  });
}

/** A payer's answer is to be understood, not judged. */
export function readAnswers(source: Source, options: AnyReadOptions): Promise<AnyReadResult> {
  return read(source, { ...options, snip: 2 });
}

export function holdsAcknowledgment({ interchanges, transactions }: Answers): boolean {
  return (
    interchanges.some(({ acknowledgments }) => acknowledgments?.length) ||
    transactions.some(({ type }) => ["999", "997", "277CA", "824"].includes(type))
  );
}

function readerOf(source: Source, options: AnyReadOptions): OriginalReader {
  return {
    canRepeat: typeof source === "string" || ArrayBuffer.isView(source) || Array.isArray(source),
    async read(own, take) {
      for await (const events of readEventBatches(source, { ...options, ...own }))
        for (const event of events) take(event as ReadEvent);
    },
  };
}

export function readOriginal(reader: OriginalReader, answers: readonly Answers[]): Promise<Original> {
  const wanted: Wanted = { positions: new Map(), claims: new Map() };
  for (const { type, data } of answers.flatMap(({ transactions }) => transactions)) {
    if (type === "999" || type === "997") wantPositions(data as Functional, wanted);
    else if (type === "277CA") wantClaims(data as ClaimAnswers, wanted);
    else if (type === "824") wantAdvised(data as Advice, wanted);
  }
  return Original.read(reader, wanted);
}

export async function findingsOf(
  { interchanges }: Answers,
  original: Original | undefined,
  options: AnyReadOptions,
): Promise<Finding[]> {
  const parts: Finding[][] = [];
  for (const { acknowledgments = [], groups } of interchanges) {
    parts.push(acknowledgments.map((each) => explainInterchange(each, original)));
    for (const { type, version, data } of groups.flatMap((group) => group.transactions)) {
      if (type === "999" || type === "997")
        parts.push(await explainFunctional(type, version, data as Functional, original, options));
      else if (type === "277CA") parts.push(await explainClaims(data as ClaimAnswers, original, options.codeLists));
      else if (type === "824") parts.push(await explainAdvice(data as Advice, original, options));
    }
  }
  const findings = parts.flat();
  // The copy also leaves out what an acknowledgment does not settle, which would be undefined.
  findings.forEach((finding, at) => (findings[at] = detached(finding)));
  return findings;
}

export function explanationOf(findings: Finding[], issues: Explanation["issues"]): Explanation {
  const accepted = findings.length > 0 && findings.every(({ verdict }) => acceptanceOf(verdict) === "accepted");
  return { accepted, findings, issues };
}
