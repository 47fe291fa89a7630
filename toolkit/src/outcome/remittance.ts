/** What an 835 of either release decided on one claim. */
import { isDecimal } from "@x12-sdk/runtime";
import { filingIndicatorsEffects, paymentStatusesEffects, remarksEffects } from "../generated/glossary.js";
import { CODE_SETS } from "../generated/jobs/codes.js";
import { classOf, effectOf, isCovered, stepAfterDenial } from "./adjustments.js";
import type { AdjustmentClass, AdjustmentOutcome, CodedAdjustment } from "./adjustments.js";
import { lookUp, orderedSteps, type NextStep, type Outcome } from "./outcome.js";

interface Service {
  readonly paidAmount?: string;
  readonly adjustments?: readonly CodedAdjustment[];
}

interface RemittedLine extends Service {
  readonly procedure?: { readonly qualifier?: string; readonly code?: string };
  readonly submittedProcedure?: { readonly code?: string };
  readonly revenueCode?: string;
  readonly remarkCodes?: readonly string[];
}

/** An 835's claim, damaged or not. */
export interface RemittedClaimData extends Service {
  readonly status?: string;
  readonly totalCharge?: string;
  readonly claimFilingIndicator?: string;
  readonly inpatientAdjudication?: { readonly remarkCodes?: readonly string[] };
  readonly outpatientAdjudication?: { readonly remarkCodes?: readonly string[] };
  readonly serviceLines?: readonly RemittedLine[];
}

export interface LineOutcome {
  /** Absent if the paid amount cannot be read. A price estimate is `accepted`. */
  readonly status?: Exclude<Outcome, "rejected">;
  /** Its own, in their order. */
  readonly adjustments: readonly AdjustmentOutcome[];
  /** What to do about what was denied or paid to the patient, most urgent first. A claim has those of its lines too. */
  readonly nextSteps: readonly NextStep[];
}

export interface RemittanceOutcome extends LineOutcome {
  /** Why the payer has not decided whether it covers the claim, if that is so. */
  readonly noDecision?: "forwarded" | "unprocessable" | "duplicate" | "pending" | "estimate";
  readonly serviceLines: readonly LineOutcome[];
}

type Handling = (typeof paymentStatusesEffects)[string];
type Draft = { -readonly [Key in keyof AdjustmentOutcome]: AdjustmentOutcome[Key] };

const STATED: Partial<Record<Handling, LineOutcome["status"]>> = {
  reversed: "reversed",
  pending: "pending",
  received: "accepted",
  estimate: "accepted",
};

export function claimRemarksOf({ inpatientAdjudication, outpatientAdjudication }: RemittedClaimData): string[] {
  return [...(inpatientAdjudication?.remarkCodes ?? []), ...(outpatientAdjudication?.remarkCodes ?? [])];
}

export function allAdjustmentsOf(outcome: RemittanceOutcome): AdjustmentOutcome[] {
  const all = outcome.adjustments.slice();
  for (const line of outcome.serviceLines) for (const each of line.adjustments) all.push(each);
  return all;
}

/**
 * The claim's status and each line's, the class of each adjustment, and what to do next.
 *
 * The status is the first that fits:
 * 1. `reversed`: CLP02 is 22, or the charge is negative.
 * 2. `accepted`: CLP02 is 25 (an estimate) or 10.
 * 3. `pending`: CLP02 is a 4010 notice that the claim is held.
 * 4. `paid`: something was paid.
 * 5. `denied`: CLP02 is 4 or 23.
 * 6. `paid`: the money went to a cost share, capitation or the patient.
 * 7. `pending`: an amount is on hold.
 * 8. `denied`: an amount is denied.
 * 9. `paid`: an earlier payer left nothing to pay, or the code is only for reporting.
 * 10. `denied`: nothing was paid, and nothing says why.
 *
 * - The lines of a denied claim are denied. A line with no payment and no adjustments has its claim's status.
 * - CO-45 or CO-97 for the whole charge of an unpaid service is `denied`. In a paid claim, it stays a write-off on a
 *   facility's line or a recoded line. So does CO-45 after OA-23.
 * - Reason 24 is capitation. From Original Medicare, in group PR, or with CLP02 4 or 23, it is a denial: bill the
 *   managed care plan.
 * - A reversal's adjustments keep their classes, with negative amounts. In 4010's group CR, the reason decides between
 *   a write-off and the patient's share.
 */
export function remittanceOutcome(claim: RemittedClaimData): RemittanceOutcome {
  const { serviceLines = [], totalCharge } = claim;
  const stated = lookUp(paymentStatusesEffects, claim.status) ?? "processed";
  const handling =
    isDecimal(totalCharge) && totalCharge.startsWith("-") && !isNothing(totalCharge) ? "reversed" : stated;
  const isRefused = handling === "denied" || handling === "forwarded";
  const hasCapitation = !isRefused && !lookUp(filingIndicatorsEffects, claim.claimFilingIndicator);
  const drafts = ({ adjustments = [] }: Service): Draft[] =>
    adjustments.map(({ group, reason, amount }) => ({
      group,
      reason,
      amount,
      class: classOf({ group, reason }, hasCapitation),
    }));
  const own = drafts(claim);
  const ofLines = serviceLines.map(drafts);
  const all = own.concat(...ofLines);

  const isOpen = handling !== "reversed" && handling in STATED;
  if (isOpen) {
    for (const each of all) if (each.class === "denied") each.class = handling === "estimate" ? "other" : "pending";
  } else {
    const paysSomething = !isNothing(claim.paidAmount) || all.some((each) => counts(each) && isCovered(each));
    serviceLines.forEach((line, at) => {
      if (isNothing(line.paidAmount) && !(paysSomething && isPackaged(line))) denyIfNothingIsLeft(ofLines[at]!);
    });
    if (isNothing(claim.paidAmount)) denyIfNothingIsLeft(all);
  }

  const remarks = claimRemarksOf(claim);
  const allRemarks = remarks.concat(...serviceLines.map((line) => line.remarkCodes ?? []));
  const status = STATED[handling] ?? statusOf(claim.paidAmount, all, isRefused, "denied");
  const stepsOf = (adjustments: Draft[], codes: readonly string[]): NextStep[] => {
    if (handling in STATED) return [];
    for (const each of adjustments.filter(counts)) {
      if (each.class === "paidToPatient") each.nextStep = "billPatient";
      else if (each.class === "denied")
        each.nextStep = handling === "forwarded" ? "awaitOtherPayer" : stepAfterDenial(each, codes);
    }
    return orderedSteps(adjustments.map(({ nextStep }) => nextStep));
  };
  const lines = serviceLines.map((line, at): LineOutcome => {
    const adjustments = ofLines[at]!;
    const isOwn = status === undefined || status === "paid" || (status === "pending" && !isOpen);
    return {
      status: isOwn ? statusOf(status === "pending" ? "0" : line.paidAmount, adjustments, false, status) : status,
      adjustments,
      nextSteps: stepsOf(adjustments, [...(line.remarkCodes ?? []), ...remarks]),
    };
  });
  const nextSteps = orderedSteps([...stepsOf(own, allRemarks)].concat(...lines.map((line) => line.nextSteps)));
  if (status === "denied" && nextSteps.length === 0) {
    nextSteps.push(
      handling === "forwarded" ? "awaitOtherPayer" : has(all, "patientShare") ? "billPatient" : "contactPayer",
    );
  }
  const noDecision = noDecisionOf(status, handling, all, allRemarks);
  return { status, noDecision, adjustments: own, nextSteps, serviceLines: lines };
}

function isNothing(amount: string | undefined): boolean {
  return isDecimal(amount) && !/[1-9]/.test(amount);
}

function counts({ amount }: CodedAdjustment): boolean {
  return !isNothing(amount);
}

function has(adjustments: readonly AdjustmentOutcome[], wanted: AdjustmentClass): boolean {
  return adjustments.some((each) => each.class === wanted && counts(each));
}

/** Paid on another line: a facility's line, or one that the payer recoded into a bundle. */
function isPackaged({ procedure, submittedProcedure, revenueCode }: RemittedLine): boolean {
  const isRecoded = submittedProcedure?.code !== undefined && submittedProcedure.code !== procedure?.code;
  return isRecoded || revenueCode !== undefined || procedure?.qualifier === CODE_SETS.revenue;
}

/**
 * A reduction that leaves nothing of an unpaid service is a denial under another name. After an earlier payer, though,
 * a low price alone may leave nothing to pay.
 */
function denyIfNothingIsLeft(adjustments: readonly Draft[]): void {
  const counted = adjustments.filter(counts);
  if (counted.some((each) => isCovered(each) || each.class === "denied" || each.class === "pending")) return;
  const isPrice = (each: Draft): boolean => effectOf(each) === "pricing";
  const refusals = counted.filter((each) => effectOf(each) === "bundling" || effectOf(each) === undefined);
  const isExplained = has(counted, "earlierPayer") || refusals.length > 0;
  for (const each of isExplained ? refusals : counted.filter(isPrice)) each.class = "denied";
}

/** 5010 keeps CLP02 4 for unknown patients, so most denials are "processed" claims that pay nothing. */
function statusOf(
  paid: string | undefined,
  adjustments: readonly AdjustmentOutcome[],
  isRefused: boolean,
  otherwise: LineOutcome["status"],
): LineOutcome["status"] {
  if (isDecimal(paid) && !isNothing(paid)) return "paid";
  if (isRefused) return "denied";
  if (!isDecimal(paid)) return undefined;
  if (adjustments.some((each) => counts(each) && isCovered(each))) return "paid";
  if (has(adjustments, "pending")) return "pending";
  if (has(adjustments, "denied")) return "denied";
  // Nothing was refused, and nothing is left for this payer to pay.
  const isSettled = has(adjustments, "earlierPayer") || adjustments.some((each) => effectOf(each) === "reportingOnly");
  return isSettled ? "paid" : adjustments.some((each) => effectOf(each) === "estimate") ? "accepted" : otherwise;
}

function noDecisionOf(
  status: LineOutcome["status"],
  handling: Handling,
  adjustments: readonly AdjustmentOutcome[],
  remarks: readonly string[],
): RemittanceOutcome["noDecision"] {
  if (status === "pending" || handling === "received") return "pending";
  if (status === "accepted") return "estimate";
  if (status !== "denied") return undefined;
  if (handling === "forwarded") return handling;
  const effects = adjustments.filter((each) => each.class === "denied" && counts(each)).map(effectOf);
  const kinds = ["forwarded", "duplicate", "unprocessable"] as const;
  if (effects.length > 0 && effects.every((effect) => kinds.some((kind) => kind === effect)))
    return kinds.find((kind) => effects.includes(kind));
  return remarks.map((code) => lookUp(remarksEffects, code)).find(Boolean);
}
