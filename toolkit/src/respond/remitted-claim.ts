/** One claim of an 835, from the claim that was billed and the payer's decision. */
import type { AdjustmentInput, ClaimInput, ServiceLineInput } from "@x12-sdk/835";
import type { DateRange, IsoDate } from "@x12-sdk/runtime";
import { draft, pick, type Draft } from "../drafts.js";
import {
  ADJUSTMENT_GROUPS,
  CODE_SETS,
  OTHER_CODES,
  PAYER_SEQUENCES,
  SUBMISSION_REASONS,
  UNKNOWN_CODES,
} from "../generated/jobs/codes.js";
import { CLAIM_STATUSES } from "../generated/jobs/respond.js";
import { periodOf, signOf } from "../reconcile/values.js";
import type { AnyReceived, BilledLine, ClaimDecision, LineDecision } from "./decisions.js";
import { given, negated, sum } from "./fields.js";
import { checkedClaim, membersOf, renderingProviderOf } from "./parties.js";
import { refuse } from "./response.js";

export interface Setting {
  readonly release: string;
  readonly payeeId: string;
  /** Those that the 835 has. The 837 has more. */
  readonly filingIndicators: readonly string[];
  /** The decision's place in the caller's list. */
  readonly path: string;
}

export function remittedClaim(
  decision: ClaimDecision,
  { release, payeeId, filingIndicators, path }: Setting,
): Draft<ClaimInput> {
  const { received, serviceLines: lineDecisions, remarkCodes, ...own } = decision;
  const item = checkedClaim(received, `${path}.received`);
  const { claim, subscriber } = item;
  const lines = lineDecisions ? remittedLines(item, lineDecisions, `${path}.serviceLines`) : undefined;
  const adjustments = [own, ...(lines ?? [])].flatMap((each) => each.adjustments ?? []);
  const totalCharge = own.totalCharge ?? sum(claim.serviceLines.map(({ charge }) => charge));
  const paidAmount = sum([totalCharge, negated(totalOf(adjustments))]);
  if (signOf(paidAmount) < 0 && signOf(sum([totalCharge])) >= 0) {
    refuse(
      "decision-negative",
      "The adjustments add up to more than the charge. To take money back, reverse the claim.",
      path,
    );
  }
  const patientShare = totalOf(adjustments.filter((each) => each?.group === ADJUSTMENT_GROUPS.patient));
  const filing = subscriber.claimFilingIndicator;
  return draft<ClaimInput>()({
    ...pick(claim, "patientControlNumber", "frequency", "medicalRecordNumber"),
    status: statusOf(item, decision),
    totalCharge,
    paidAmount,
    patientResponsibility: signOf(patientShare) === 0 ? undefined : patientShare,
    claimFilingIndicator: filing && filingIndicators.includes(filing) ? filing : UNKNOWN_CODES.filingIndicator,
    facilityCode: claim.facilityType ?? claim.placeOfService,
    ...membersOf(item, release),
    renderingProvider: renderingProviderOf(item, payeeId),
    ...statementDates(item, lines !== undefined),
    ...given(own),
    ...remarksOf(item, decision, remarkCodes),
    serviceLines: lines,
  });
}

function totalOf(adjustments: readonly AdjustmentInput[]): string {
  return sum(adjustments.map((each) => each?.amount));
}

function statusOf({ claim, subscriber }: AnyReceived, { crossoverPayer }: ClaimDecision): string {
  if (claim.submissionReason === SUBMISSION_REASONS.predetermination) return CLAIM_STATUSES.pricingOnly;
  const place =
    subscriber.payerSequence === PAYER_SEQUENCES.primary
      ? "primary"
      : subscriber.payerSequence === PAYER_SEQUENCES.secondary
        ? "secondary"
        : "later";
  return CLAIM_STATUSES[crossoverPayer ? (`${place}Forwarded` as const) : place];
}

function statementDates({ claim }: AnyReceived, hasLines: boolean): Draft<ClaimInput> {
  const lineDates = hasLines ? [] : claim.serviceLines.map(({ serviceDate }) => serviceDate);
  const period = periodOf(claim.statementPeriod ? [claim.statementPeriod] : [claim.serviceDate, ...lineDates]);
  return { statementStartDate: period?.from, statementEndDate: period?.to };
}

function remarksOf(
  { claim }: AnyReceived,
  decision: ClaimDecision,
  remarkCodes?: readonly string[],
): Draft<ClaimInput> {
  if (!remarkCodes?.length) return {};
  const { inpatientAdjudication, outpatientAdjudication } = decision;
  // Only an inpatient claim has an admitting diagnosis. In 4010, one qualifier there marks an outpatient's reason for the visit.
  const isInpatient = claim.admittingDiagnosis && claim.admittingDiagnosis.qualifier !== OTHER_CODES.reasonForVisit4010;
  return inpatientAdjudication || (isInpatient && !outpatientAdjudication)
    ? {
        inpatientAdjudication: {
          coveredDays: "0",
          ...inpatientAdjudication,
          remarkCodes,
        } satisfies Part<"inpatientAdjudication">,
      }
    : { outpatientAdjudication: { ...outpatientAdjudication, remarkCodes } satisfies Part<"outpatientAdjudication"> };
}

type Part<Name extends keyof ClaimInput> = Draft<NonNullable<ClaimInput[Name]>>;
type Line = Draft<ServiceLineInput> & Pick<LineDecision, "adjustments">;
type Procedure = NonNullable<ServiceLineInput["procedure"]>;

function remittedLines(item: AnyReceived, decisions: ClaimDecision["serviceLines"] & {}, path: string): Line[] {
  const billed = item.claim.serviceLines;
  if (decisions.length !== billed.length) {
    const message = `Give one decision for each service line. The claim has ${billed.length}, and there are ${decisions.length} decisions.`;
    refuse("decision-lines", message, path);
  }
  return billed.flatMap((line, index) => {
    const decision = decisions[index];
    if (!decision) refuse("decision-lines", "This line has no decision. {} pays it in full.", `${path}[${index}]`);
    const parts = [decision].flat();
    // The parts of a line must lead back to it, so one without a control number goes by its position.
    const whole = parts.length > 1 ? { lineControlNumber: String(index + 1), ...line } : line;
    const lines = parts.map((part) => remittedLine(whole, part, item));
    if (parts.length === 0 || sum(lines.map(({ charge }) => charge as string)) !== sum([line.charge])) {
      refuse("decision-lines", "The charges here must add up to the billed line's charge.", `${path}[${index}]`);
    }
    return lines;
  });
}

function remittedLine(line: BilledLine, decision: LineDecision, { claim }: AnyReceived): Line {
  const billed: Draft<Procedure> = line.procedure
    ? draft<Procedure>()(pick(line.procedure, "qualifier", "code", "modifiers"))
    : { qualifier: CODE_SETS.revenue, code: line.revenueCode };
  const procedure = { qualifier: billed.qualifier, ...(decision.procedure ? given(decision.procedure) : billed) };
  // A dental line omits a count of one.
  const billedUnits = line.units ?? "1";
  const [charge, units] = [decision.charge ?? line.charge, decision.units ?? billedUnits];
  const npi = line.renderingProvider?.npi;
  const hasOwnDate = decision.serviceDate ?? decision.serviceStartDate;
  return {
    charge,
    paidAmount: sum([charge, negated(totalOf(decision.adjustments ?? []))]),
    revenueCode: line.procedure && line.revenueCode,
    units,
    submittedProcedure: procedureKey(procedure) === procedureKey(billed) ? undefined : billed,
    submittedUnits: sum([units]) === sum([billedUnits]) ? undefined : billedUnits,
    ...(hasOwnDate ? {} : lineDates(line.serviceDate ?? claim.serviceDate)),
    lineControlNumber: line.lineControlNumber,
    renderingProviderNpi: npi === claim.renderingProvider?.npi ? undefined : npi,
    ...given(decision),
    procedure,
  };
}

function procedureKey({ qualifier, code, modifiers }: Draft<Procedure>): string {
  return JSON.stringify([qualifier, code, modifiers ?? []]);
}

function lineDates(date: IsoDate | DateRange | undefined): Omit<Line, "adjustments"> {
  if (typeof date !== "object") return { serviceDate: date };
  return date.from === date.to ? { serviceDate: date.from } : { serviceStartDate: date.from, serviceEndDate: date.to };
}
