/** A payer's decision as loops 2320, 2330B and 2430 state it. */
import type { Adjustment, ClaimInContext } from "@x12-sdk/835";
import { sumDecimals, type Decimal } from "@x12-sdk/runtime";
import { omit, pick, unlessEmpty, type Draft } from "../drafts.js";
import { ADJUSTMENT_GROUPS, CODE_SETS } from "../generated/jobs/codes.js";
import { NOT_PROCEDURES } from "../generated/jobs/next-claim.js";
import type { ClaimType } from "../reconcile/result.js";
import { distinct, groupBy, isPresent, signOf } from "../reconcile/values.js";
import type { Decision, LineDecision } from "./remittance-fit.js";
import type { AnyLine, Coverage, Line, OtherPayer } from "./types.js";

type Adjudication = Draft<NonNullable<Line["adjudications"]>[number]>;
type Summary = Partial<Required<Remitted>["inpatientAdjudication"] & Required<Remitted>["outpatientAdjudication"]>;
type Remitted = ClaimInContext["claim"];
/** The figures move by name, so each must have a field of that name in the claim. */
type Carried<Figures extends keyof Draft<Coverage<"837I">[Summaries]>> = Partial<Record<Figures, unknown>>;
type Summaries = "inpatientAdjudication" | "outpatientAdjudication";

const MOST_REMARKS = 5;

function patientShare(adjustments: readonly Adjustment[] = []): Decimal | undefined {
  const share = sumDecimals(
    adjustments.filter(({ group }) => group === ADJUSTMENT_GROUPS.patient).map(({ amount }) => amount),
  );
  return signOf(share) > 0 ? share : undefined;
}

/** Each reason once in its group, and none that comes to nothing: payers reject both. */
function netted(adjustments: readonly Adjustment[] = []): Adjustment[] | undefined {
  const alike = groupBy(adjustments, ({ group, reason }) => `${group} ${reason}`);
  const sums = [...alike.values()].map((same): Adjustment => {
    if (same.length === 1) return same[0]!;
    const quantities = same.map(({ quantity }) => quantity).filter(isPresent);
    const quantity = quantities.length > 0 ? sumDecimals(quantities) : undefined;
    return { ...same[0]!, amount: sumDecimals(same.map(({ amount }) => amount)), quantity };
  });
  const left = sums.filter(({ amount }) => signOf(amount) !== 0);
  return unlessEmpty([...groupBy(left, ({ group }) => group).values()].flat());
}

function hasLines({ lines }: Decision): boolean {
  return lines.some((each) => each.length > 0);
}

/** What the patient still owes is stated once: on the lines, unless some of it belongs to the claim as a whole. */
function isOwedByLine(decision: Decision): boolean {
  return hasLines(decision) && !claimAdjustments(decision)?.some(({ group }) => group === ADJUSTMENT_GROUPS.patient);
}

function claimAdjustments({ remitted }: Decision): Adjustment[] | undefined {
  return netted(remitted.flatMap(({ claim }) => claim.adjustments ?? []));
}

/** The remarks of the remittances that the next claim does not have. Its lines have no place for any. */
export function droppedRemarks(type: ClaimType, decision: Decision): { code: string; line?: number }[] {
  const remarksOf = (claim: Pick<Draft<Coverage>, Summaries>): string[] =>
    [claim.inpatientAdjudication, claim.outpatientAdjudication].flatMap(
      (each) => (each as Summary | undefined)?.remarkCodes ?? [],
    );
  const kept = remarksOf(coverageDecision(type, decision));
  const dropped = (codes: string[]): string[] => distinct(codes).filter((code) => !kept.includes(code));
  return [
    ...dropped(decision.remitted.flatMap(({ claim }) => remarksOf(claim))).map((code) => ({ code })),
    ...decision.lines.flatMap((parts, line) =>
      dropped(parts.flatMap((part) => part.line.remarkCodes ?? [])).map((code) => ({ code, line })),
    ),
  ];
}

export function coverageDecision(type: ClaimType, decision: Decision): Draft<Coverage> {
  const claims = decision.remitted.map(({ claim }) => claim);
  const adjustments = claimAdjustments(decision);
  const ofLines = decision.lines.flat().flatMap(({ line }) => line.adjustments ?? []);
  return {
    adjustments,
    paidAmount: sumDecimals(claims.map(({ paidAmount }) => paidAmount)),
    remainingPatientLiability: isOwedByLine(decision) ? undefined : patientShare([...(adjustments ?? []), ...ofLines]),
    inpatientAdjudication: type === "837I" ? merged(claims, "inpatientAdjudication") : undefined,
    outpatientAdjudication: merged(claims, "outpatientAdjudication"),
  };
}

/** The MIA or MOA of all the parts of a split claim. An 837 has no place for the outlier amount. */
function merged(
  claims: readonly Remitted[],
  name: Summaries,
): Carried<Exclude<keyof Summary, "operatingOutlierAmount">> | undefined {
  const parts = claims.map((claim): Summary | undefined => claim[name]).filter(isPresent);
  if (parts.length === 0) return undefined;
  const figures = parts.map((part) => omit(part, "remarkCodes", "operatingOutlierAmount") as Record<string, Decimal>);
  const sums = distinct(figures.flatMap(Object.keys)).map((key) => {
    const values = figures.map((each) => each[key]).filter(isPresent);
    return [key, key === ("reimbursementRate" satisfies keyof Summary) ? values.at(-1) : sumDecimals(values)];
  });
  const remarkCodes = distinct(parts.flatMap((part) => part.remarkCodes ?? [])).slice(0, MOST_REMARKS);
  return { ...Object.fromEntries(sums), remarkCodes: unlessEmpty(remarkCodes) };
}

export function payerDecision(decision: Decision): Draft<OtherPayer> {
  const { claim, payment } = decision.remitted.at(-1)!;
  return {
    adjudicationDate: hasLines(decision) ? undefined : payment.date,
    payerClaimControlNumber: claim.payerClaimControlNumber,
  };
}

export function lineAdjudications(
  sent: AnyLine,
  index: number,
  payerId: string | undefined,
  decision: Decision,
): Adjudication[] {
  return decision.lines[index]!.map(({ line, date, bundledLineNumber }): Adjudication => ({
    payerId,
    paidAmount: line.paidAmount,
    ...serviceOf(sent, line),
    // An 835 leaves out a count of one.
    units: line.units ?? "1",
    bundledLineNumber,
    adjustments: netted(line.adjustments),
    adjudicationDate: date,
    remainingPatientLiability: isOwedByLine(decision) ? patientShare(line.adjustments) : undefined,
  }));
}

function serviceOf(sent: AnyLine, { procedure, revenueCode }: LineDecision["line"]): Adjudication {
  const decided = NOT_PROCEDURES.includes(procedure.qualifier) ? sent.procedure : procedure;
  // Some payers call every code HC, even a dental one.
  const qualifier =
    decided?.code === sent.procedure?.code || sent.procedure?.qualifier === (CODE_SETS.dental as string)
      ? sent.procedure?.qualifier
      : decided.qualifier;
  return {
    procedure: decided && { qualifier, ...pick(decided, "code", "modifiers") },
    revenueCode:
      sent.revenueCode &&
      ((procedure.qualifier === CODE_SETS.revenue ? procedure.code : revenueCode)?.padStart(4, "0") ??
        sent.revenueCode),
  };
}
