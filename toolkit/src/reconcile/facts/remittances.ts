/** The claims of an 835 of either release. */
import type { ClaimInContext, Remittance, ServiceLine } from "@x12-sdk/835";
import type { Damaged, DateRange, Decimal } from "@x12-sdk/runtime";
import { CODE_SETS, PAYER_SEQUENCE_BY_STATUS } from "../../generated/jobs/codes.js";
import { labelOf } from "../../glossary/meanings.js";
import { isOwedByPatient } from "../../outcome/adjustments.js";
import { claimRemarksOf, remittanceOutcome, type LineOutcome } from "../../outcome/remittance.js";
import type { ClaimReason } from "../result.js";
import { amountOf, dateOf, differ, momentOf, periodOf, plain, plainList, total, unlessEmpty } from "../values.js";
import { envelopeKey, routeOf, type AnsweredLine, type ClaimAnswer, type Origin } from "./facts.js";

export type RemittedRow = Damaged<ClaimInContext>;

export function* remittedRows({ claimGroups = [], ...header }: Damaged<Remittance>): Generator<RemittedRow> {
  const { payment, payer, payee } = header;
  for (const { claims = [], ...claimGroup } of claimGroups) {
    for (const claim of claims) yield { header, payment, payer, payee, claimGroup, claim };
  }
}

export function remittanceOf(row: RemittedRow, origin: Origin): ClaimAnswer {
  const { payment = {}, payer = {}, payee = {}, claimGroup = {}, claim = {} } = row;
  const { patientControlNumber, payerClaimControlNumber, status: code = "", patient = {}, subscriber = {} } = claim;
  const [charged, paid] = [amountOf(claim.totalCharge), amountOf(claim.paidAmount)];
  const statement = periodOf([claim.statementStartDate, claim.statementEndDate]);
  const outcome = remittanceOutcome(claim);
  const lines = (claim.serviceLines ?? []).map((line, at) => lineOf(line, statement, outcome.serviceLines[at]!));
  const reasons = reasonsOf(outcome, claimRemarksOf(claim));
  const allReasons = [...reasons, ...lines.flatMap((line) => line.reasons)];
  return {
    kind: "claim",
    type: "835",
    level: "claim",
    // A payment that is fetched again may come in a new envelope, and with the payer's name spelled another way.
    transactionKey: payment.traceNumber
      ? JSON.stringify([payment.date, payment.traceNumber, payment.originatorId, payee.npi ?? payee.primaryTaxId])
      : envelopeKey(origin),
    identity: JSON.stringify([patientControlNumber, payerClaimControlNumber, code, charged, paid]),
    moment: momentOf({ date: dateOf(payment.date) ?? dateOf(row.header?.productionDate) ?? origin.group.date }),
    position: 0,
    files: [],
    route: routeOf(origin, "back"),
    status: outcome.status,
    noDecision: outcome.noDecision,
    nextSteps: unlessEmpty(outcome.nextSteps),
    reasons,
    patientControlNumber,
    payerClaimControlNumber,
    earlierClaimNumber: claim.originalPayerClaimControlNumber,
    payerSequence: labelOf(PAYER_SEQUENCE_BY_STATUS, code),
    npis: plainList(payee.npi, claimGroup.providerSummary?.providerId?.match(/^\d{10}$/)?.[0]),
    taxIds: plainList(payee.primaryTaxId, payee.taxId),
    renderingNpi: plain(claim.renderingProvider?.npi),
    payerIds: plainList(payer.payerId, payer.planId),
    payerName: plain(payer.organizationName),
    memberIds: plainList(
      patient.memberId,
      patient.standardHealthId,
      patient.medicareId,
      patient.medicaidId,
      subscriber.memberId,
    ),
    lastName: plain(patient.lastName),
    firstName: plain(patient.firstName),
    period: periodOf([statement, ...lines.map(({ period }) => period)]),
    charged,
    paid,
    patientResponsibility: amountOf(claim.patientResponsibility) ?? patientShare(allReasons),
    traceNumber: payment.traceNumber,
    paymentAmount: amountOf(payment.amount),
    crossoverPayer: claim.crossoverPayer?.organizationName,
    lines,
  };
}

function lineOf(line: Damaged<ServiceLine>, statement: DateRange | undefined, outcome: LineOutcome): AnsweredLine {
  const billed = line.submittedProcedure ?? line.procedure;
  const isRevenueCode = billed?.qualifier === CODE_SETS.revenue;
  const paid = amountOf(line.paidAmount);
  const reasons = reasonsOf(outcome, line.remarkCodes);
  return {
    lineControlNumber: line.lineControlNumber,
    procedure: isRevenueCode ? undefined : billed,
    revenueCode: isRevenueCode ? billed.code : line.revenueCode,
    changedCode: differ(billed?.code, line.procedure?.code) ? line.procedure?.code : undefined,
    period: periodOf([line.serviceDate, line.serviceStartDate, line.serviceEndDate]) ?? statement,
    charged: amountOf(line.charge),
    status: outcome.status,
    nextSteps: unlessEmpty(outcome.nextSteps),
    paid,
    allowedAmount: amountOf(line.allowedAmount),
    reasons,
  };
}

function reasonsOf({ adjustments }: LineOutcome, remarks: string[] = []): ClaimReason[] {
  return [
    ...adjustments.map((each): ClaimReason => ({
      kind: "adjustment",
      group: each.group,
      code: each.reason ?? "",
      amount: amountOf(each.amount),
      class: each.class,
      nextStep: each.nextStep,
    })),
    ...remarks.map((code): ClaimReason => ({ kind: "remark", code })),
  ];
}

export function patientShare(reasons: readonly ClaimReason[]): Decimal {
  return total(
    reasons.filter(({ group, code }) => isOwedByPatient({ group, reason: code })).map(({ amount }) => amount),
  );
}
