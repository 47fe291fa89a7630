/** The answers in a TA1, 999 or 997. */
import type { ImplementationAcknowledgment, SegmentError, TransactionResponse } from "@x12-sdk/999";
import type { Damaged, InterchangeAcknowledgment } from "@x12-sdk/runtime";
import { FUNCTIONAL_GROUPS, OTHER_CODES } from "../../generated/jobs/codes.js";
import { acceptanceOf } from "../../outcome/batch.js";
import type { Verdict } from "../../outcome/outcome.js";
import { groupOutcome, verdictOf } from "../../outcome/receipts.js";
import type { ClaimReason } from "../result.js";
import { controlKey, momentOf, unlessEmpty } from "../values.js";
import { envelopeKey, routeOf, type BatchAnswer, type Origin, type TransactionVerdict } from "./facts.js";

export type Receipt = Damaged<ImplementationAcknowledgment>;

export function interchangeAnswerOf(
  ta1: Damaged<InterchangeAcknowledgment>,
  interchange: Origin["interchange"],
): BatchAnswer {
  const origin = { interchange, group: {}, transaction: {} };
  const { controlNumber, status, note = OTHER_CODES.noInterchangeError } = ta1;
  const acceptance = acceptanceOf(verdictOf(status));
  return {
    kind: "batch",
    type: "TA1",
    level: "interchange",
    transactionKey: envelopeKey(origin) + JSON.stringify([controlNumber, ta1.date, ta1.time]),
    identity: JSON.stringify([status, note]),
    moment: momentOf(interchange),
    position: 0,
    files: [],
    route: routeOf(origin, "back"),
    reference: controlNumber,
    answeredMoment: momentOf(ta1),
    // A valid envelope says only that the file arrived.
    status: acceptance === "accepted" ? "sent" : acceptance,
    reasons: note === OTHER_CODES.noInterchangeError ? [] : [{ kind: "interchangeNote", code: note }],
  };
}

/** Nothing for a receipt of something other than claims. */
export function groupAnswersOf(type: "999" | "997", version: string, data: Receipt, origin: Origin): BatchAnswer[] {
  const {
    group: { functionalGroup = FUNCTIONAL_GROUPS.claims, controlNumber } = {},
    responses = [],
    errorCodes = [],
  } = data;
  if (functionalGroup !== FUNCTIONAL_GROUPS.claims) return [];
  const named = responses.filter((response) => response.controlNumber !== undefined);
  const { verdict, transactions, rest, warnings } = groupOutcome({ ...data, responses: named });
  const release = version.startsWith("004") ? "4010" : undefined;
  return [
    {
      kind: "batch",
      type,
      level: "group",
      transactionKey: envelopeKey(origin),
      identity: JSON.stringify([controlNumber, data.status]),
      moment: momentOf(origin.group) || momentOf(origin.interchange),
      position: 0,
      files: [],
      route: routeOf(origin, "back"),
      reference: controlNumber,
      status: acceptanceOf(verdict),
      warnings: unlessEmpty(warnings),
      rest,
      reasons: errorCodes.map((code) => ({ kind: "groupError", code, release })),
      transactions: named.map((response, at) => transactionVerdictOf(response, transactions[at]!, release)),
    },
  ];
}

function transactionVerdictOf(
  response: Damaged<TransactionResponse>,
  verdict: Verdict,
  release: ClaimReason["release"],
): TransactionVerdict {
  const { controlNumber, errorCodes = [], segmentErrors = [] } = response;
  return {
    controlNumber: controlKey(controlNumber),
    status: acceptanceOf(verdict),
    errors: [
      ...errorCodes.map((code) => ({ reason: { kind: "transactionError" as const, code, release } })),
      ...segmentErrors.flatMap((error) => segmentReasonsOf(error).map((reason) => ({ reason, claim: claimOf(error) }))),
    ],
  };
}

function claimOf({ businessUnits = [] }: Damaged<SegmentError>): string | undefined {
  return businessUnits.find(({ kind }) => kind === "CLM01")?.id;
}

function segmentReasonsOf({
  segment,
  segmentPosition,
  errorCode = "",
  elementErrors = [],
}: Damaged<SegmentError>): ClaimReason[] {
  const place = { segment, segmentPosition: Number(segmentPosition) || undefined };
  if (elementErrors.length === 0) return [{ kind: "segmentError", code: errorCode, ...place }];
  return elementErrors.map(({ errorCode = "", elementPosition }) => ({
    kind: "elementError",
    code: errorCode,
    ...place,
    elementPosition: Number(elementPosition) || undefined,
  }));
}
