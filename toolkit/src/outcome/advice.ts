/** What an 824 accepts and rejects. */
import type { ApplicationAdvice, Result } from "@x12-sdk/824";
import type { Damaged } from "@x12-sdk/runtime";
import { adviceErrorsGlossary, adviceReasonsGlossary } from "../generated/glossary.js";
import { ADVICE_ACTIONS, ADVICE_CODES, VERDICTS } from "../generated/jobs/codes.js";
import { labelOf } from "../glossary/meanings.js";
import { acceptanceOf } from "./batch.js";
import type { OutcomeWarningCode, Verdict } from "./outcome.js";
import { verdictOf } from "./receipts.js";

export type Advice = Damaged<ApplicationAdvice>;
export type AdviceError = NonNullable<Damaged<Result>["errors"]>[number];

/** By the first letter of OTI01, from the outside in. */
const LEVELS = { G: "group", T: "transaction", B: "batch", I: "item" } as const;
const DEPTHS = Object.keys(LEVELS);

/** One result, with what it inherits from those around it. */
export interface AdvisedPart {
  readonly result: Damaged<Result>;
  readonly level: (typeof LEVELS)[keyof typeof LEVELS];
  readonly outer: AdvisedPart | undefined;
  verdict: Verdict;
  readonly warnings: OutcomeWarningCode[];
  /** Its own id: for a claim, the patient control number. */
  readonly id: string | undefined;
  /** These four name the transaction that was sent. */
  readonly reference: string | undefined;
  readonly groupControlNumber: string | undefined;
  readonly controlNumber: string | undefined;
  readonly transactionSet: string | undefined;
}

export interface AdviceReason {
  readonly element: "TED01" | "RED06";
  readonly code: string;
  readonly text: string | undefined;
  /** The sender's own words. */
  readonly message: string | undefined;
}

/** Senders fill a required element that they have nothing for with NA. */
function stated(text: string | undefined): string | undefined {
  return /^\s*(N\/?A)?\s*$/i.test(text ?? "") ? undefined : text;
}

function partOf(result: Damaged<Result>, before: AdvisedPart | undefined, advice: Advice): AdvisedPart {
  const [letter = "", action] = result.status?.trim().toUpperCase() ?? "";
  // A result whose level cannot be read speaks for no more than an item.
  const depth = DEPTHS.includes(letter) ? DEPTHS.indexOf(letter) : DEPTHS.length - 1;
  const levels = Object.values(LEVELS);
  const level = levels[depth]!;
  let outer = before;
  while (outer && (levels.indexOf(outer.level) >= depth || isElsewhere(result, outer))) outer = outer.outer;
  const own = stated(result.reference);
  return {
    result,
    level,
    outer,
    // The second letter is a 999's verdict, or C for accepted with changes.
    verdict: DEPTHS.includes(letter)
      ? verdictOf(action === ADVICE_CODES.acceptedWithChanges ? VERDICTS.acceptedWithErrors : action)
      : "unknown",
    warnings: [],
    id: level === "item" ? (result.patientControlNumber ?? own) : own,
    reference: (level === "transaction" ? own : undefined) ?? outer?.reference ?? stated(advice.originalReference),
    groupControlNumber: result.groupControlNumber ?? outer?.groupControlNumber,
    controlNumber: result.controlNumber ?? outer?.controlNumber,
    transactionSet: result.transactionSet ?? outer?.transactionSet,
  };
}

function isElsewhere(result: Damaged<Result>, outer: AdvisedPart): boolean {
  return (["groupControlNumber", "controlNumber"] as const).some(
    (name) => result[name] !== undefined && outer[name] !== undefined && result[name] !== outer[name],
  );
}

/** A rejection covers all that is inside it, and makes what is around it accepted in part. */
export function advisedParts(advice: Advice): AdvisedPart[] {
  const parts: AdvisedPart[] = [];
  for (const result of advice.results ?? []) parts.push(partOf(result, parts.at(-1), advice));
  const hasRejection = parts.some(({ verdict }) => verdict === "rejected" || verdict === "partly-accepted");
  // Senders also say "in part" of a transaction that they took whole, with errors.
  const isPartUnnamed =
    advice.action === ADVICE_ACTIONS.partlyAccepted && !hasRejection && !parts.some(({ result }) => result.errors);
  const explained = new Set<AdvisedPart>();
  for (const part of parts) {
    const isAccepted = acceptanceOf(part.verdict) === "accepted";
    const isOverruled = part.outer
      ? part.outer.verdict === "rejected"
      : advice.action === ADVICE_ACTIONS.rejected && !hasRejection;
    if (isAccepted && isOverruled) {
      part.verdict = "rejected";
      if (!part.outer) part.warnings.push("contradictory-status");
    } else if (isAccepted && !part.outer && part.level !== "item" && isPartUnnamed) part.verdict = "partly-accepted";
  }
  for (const part of parts.filter(({ verdict }) => verdict === "rejected" || verdict === "partly-accepted")) {
    for (let { outer } = part; outer; outer = outer.outer) {
      if (acceptanceOf(outer.verdict) === "accepted") outer.verdict = "partly-accepted";
      explained.add(outer);
    }
  }
  for (const part of parts) {
    if (part.verdict === "partly-accepted" && !explained.has(part)) part.warnings.push("rejected-unnamed");
  }
  return parts;
}

/** One for each coded reason, or else one for the error itself. */
export function reasonsOfError({ errorCode = "", message, notes = [], reasons = [] }: AdviceError): AdviceReason[] {
  const coded = reasons.filter(({ code }) => code !== undefined);
  const loose = reasons.filter(({ code }) => code === undefined).map(({ description }) => description);
  const words = (texts: (string | undefined)[]): string | undefined => texts.filter(stated).join(" ") || undefined;
  const shared = [message, ...notes.map(({ text }) => text), ...loose];
  if (coded.length === 0) {
    const text = labelOf(adviceErrorsGlossary, errorCode);
    return [{ element: "TED01", code: errorCode, text, message: words(shared) }];
  }
  return coded.map(({ code = "", codeList = ADVICE_CODES.ownReasons, description }, at) => ({
    element: "RED06",
    code,
    text:
      codeList === ADVICE_CODES.ownReasons
        ? labelOf(adviceReasonsGlossary, /^[EW](\d{3})$/.exec(code)?.[1])
        : undefined,
    message: words([...(at === 0 ? shared : []), description]),
  }));
}
