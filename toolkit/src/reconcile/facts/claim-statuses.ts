/** The answers in a 277CA or 277. */
import type * as Response from "@x12-sdk/277";
import type * as Acknowledgment from "@x12-sdk/277ca";
import type { Damaged } from "@x12-sdk/runtime";
import { ROLES } from "../../generated/jobs/codes.js";
import { acceptanceOf } from "../../outcome/batch.js";
import type { AcknowledgedBatch, AcknowledgedLevel } from "../../outcome/claim-acknowledgment.js";
import { inquiredClaimOutcome, statusesOf, statusOutcome } from "../../outcome/statuses.js";
import type { Status, StatusOutcome } from "../../outcome/statuses.js";
import { amountOf, isPresent, momentOf, periodOf, plain, plainList, unlessEmpty } from "../values.js";
import { envelopeKey, routeOf } from "./facts.js";
import type { BatchAnswer, ClaimAnswer, Origin, Verdict } from "./facts.js";
import { statusLineOf, statusReasons } from "./status-codes.js";

/** A claim with its levels or, where a level lists no claim, as much as there is. */
export type AcknowledgedRow = Damaged<Acknowledgment.ClaimInContext>;
export type StatusRow = Damaged<Response.ClaimInContext>;

export function* acknowledgedRows(data: Damaged<Acknowledgment.ClaimAcknowledgment>): Generator<AcknowledgedRow> {
  const { sources = [], ...header } = data;
  for (const { receiver: { billingProviders = [], ...receiver } = {}, ...source } of sources) {
    yield { header, source, receiver };
    for (const { patients = [], ...billingProvider } of billingProviders) {
      yield { header, source, receiver, billingProvider };
      for (const { claims = [], ...patient } of patients) {
        for (const claim of claims) yield { header, source, receiver, billingProvider, patient, claim };
      }
    }
  }
}

export function* statusRows({ payers = [], ...header }: Damaged<Response.ClaimStatusResponse>): Generator<StatusRow> {
  for (const { receivers = [], ...payer } of payers) {
    for (const { subscribers = [], ...provider } of receivers.flatMap(({ providers = [] }) => providers)) {
      for (const { claims = [], dependents = [], ...subscriber } of subscribers) {
        for (const claim of claims) yield { header, payer, provider, subscriber, claim };
        for (const { claims = [], ...dependent } of dependents) {
          for (const claim of claims) yield { header, payer, provider, subscriber, dependent, claim };
        }
      }
    }
  }
}

type Common = Omit<Verdict, "type" | "level" | "identity">;

/** A claim copies these one by one: spread into it, they make it larger and slower. */
function commonOf(
  header: StatusRow["header"] = {},
  statuses: readonly Status[],
  outcome: StatusOutcome,
  origin: Origin,
): Common {
  const { reference, date, time } = header;
  return {
    transactionKey: reference
      ? JSON.stringify([origin.interchange.sender, date, time, reference])
      : envelopeKey(origin),
    moment: momentOf(header) || momentOf(origin.group),
    position: 0,
    files: [],
    route: routeOf(origin, "back"),
    status: outcome.status,
    isReceipt: outcome.isReceipt,
    nextSteps: unlessEmpty(outcome.nextSteps),
    warnings: unlessEmpty(outcome.warnings),
    reasons: statusReasons(statuses),
  };
}

function sourceOf({ source = {} }: AcknowledgedRow): string | undefined {
  return plain(source.payerId ?? source.planId ?? source.etin ?? source.organizationName);
}

export function acknowledgedClaimOf(row: AcknowledgedRow, outcome: StatusOutcome, origin: Origin): ClaimAnswer {
  const { source = {}, receiver = {}, billingProvider = {}, patient = {}, claim = {} } = row;
  const { patientControlNumber, payerClaimControlNumber } = claim;
  const statuses = statusesOf(claim);
  const lines = (claim.serviceLines ?? []).map(statusLineOf);
  // A source that gives only an ETIN is the batch's receiver, which may be a clearinghouse that calls itself a payer.
  const payer = source.role === ROLES.payer && source.etin === undefined ? source : {};
  const common = commonOf(row.header, statuses, outcome, origin);
  return {
    transactionKey: common.transactionKey,
    moment: common.moment,
    position: common.position,
    files: common.files,
    route: common.route,
    status: common.status,
    isReceipt: common.isReceipt,
    nextSteps: common.nextSteps,
    warnings: common.warnings,
    reasons: common.reasons,
    source: sourceOf(row),
    kind: "claim",
    type: "277CA",
    level: "claim",
    identity: JSON.stringify([receiver.batchReference, patientControlNumber, payerClaimControlNumber, statuses]),
    reference: receiver.batchReference,
    patientControlNumber,
    payerClaimControlNumber,
    npis: plainList(billingProvider.npi),
    taxIds: plainList(billingProvider.taxId),
    payerIds: plainList(payer.payerId, payer.planId),
    payerName: plain(payer.organizationName),
    memberIds: plainList(patient.memberId, patient.standardHealthId),
    lastName: plain(patient.lastName),
    firstName: plain(patient.firstName),
    period: periodOf([claim.serviceDate]),
    charged: amountOf(statuses[0]?.totalCharge),
    lines,
  };
}

export function statusClaimOf(row: StatusRow, origin: Origin): ClaimAnswer {
  const { payer = {}, provider = {}, subscriber = {}, dependent, claim = {} } = row;
  const { patientControlNumber, payerClaimControlNumber, traceNumber } = claim;
  const statuses = statusesOf(claim);
  const lines = (claim.serviceLines ?? []).map(statusLineOf);
  const stated = (field: "totalCharge" | "paidAmount" | "checkNumber"): string | undefined =>
    statuses.map((status) => status[field]).find(isPresent);
  const common = commonOf(row.header, statuses, inquiredClaimOutcome(claim), origin);
  return {
    transactionKey: common.transactionKey,
    moment: common.moment,
    position: common.position,
    files: common.files,
    route: common.route,
    status: common.status,
    isReceipt: common.isReceipt,
    nextSteps: common.nextSteps,
    warnings: common.warnings,
    reasons: common.reasons,
    kind: "claim",
    type: "277",
    level: "claim",
    identity: JSON.stringify([traceNumber, patientControlNumber, payerClaimControlNumber, statuses]),
    patientControlNumber,
    inquiryNumber: traceNumber,
    payerClaimControlNumber,
    npis: plainList(provider.npi, provider.alsoKnownAs?.npi),
    taxIds: plainList(provider.taxId, provider.alsoKnownAs?.taxId),
    payerIds: plainList(payer.payerId, payer.planId),
    payerName: plain(payer.organizationName),
    memberIds: plainList(subscriber.memberId, subscriber.standardHealthId),
    lastName: plain((dependent ?? subscriber).lastName),
    firstName: plain((dependent ?? subscriber).firstName),
    period: periodOf([claim.serviceDate, ...lines.map(({ period }) => period)]),
    charged: amountOf(stated("totalCharge")),
    paid: amountOf(stated("paidAmount")),
    traceNumber: stated("checkNumber"),
    lines,
  };
}

/** What one 277CA says of whole batches and providers. */
export function levelAnswersOf(batches: readonly AcknowledgedBatch<AcknowledgedRow>[], origin: Origin): BatchAnswer[] {
  return batches.flatMap(({ batch, providers }) => [
    ...levelAnswerOf("transaction", batch, origin),
    ...[...providers.values()].flatMap((provider) => levelAnswerOf("provider", provider, origin)),
  ]);
}

/** Nothing for a level that neither speaks for claims that it does not list, nor gives a reason for rejecting all. */
function levelAnswerOf(
  level: "transaction" | "provider",
  acknowledged: AcknowledgedLevel<AcknowledgedRow>,
  origin: Origin,
): BatchAnswer[] {
  const { row, statuses } = acknowledged;
  const { header, receiver = {}, billingProvider = {} } = row;
  const { verdict, rest, ...outcome } = acknowledged.outcome();
  if (!rest && (verdict !== "rejected" || statusOutcome(statuses).status !== "rejected")) return [];
  const providerIds = level === "provider" ? plainList(billingProvider.npi ?? billingProvider.taxId) : undefined;
  return [
    {
      ...commonOf(header, statuses, { ...outcome, status: acceptanceOf(verdict) }, origin),
      kind: "batch",
      type: "277CA",
      level,
      identity: JSON.stringify([receiver.batchReference, providerIds, statuses]),
      source: sourceOf(row),
      rest,
      reference: receiver.batchReference,
      submitterId: plain(receiver.etin),
      providerIds,
      charged: amountOf(statuses[0]?.totalCharge),
    },
  ];
}
