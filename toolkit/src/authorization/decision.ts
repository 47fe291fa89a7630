/** The decision on one patient event and its service lines. */
import type * as Response from "@x12-sdk/278/response";
import { isRealDate, type Damaged, type IsoDate } from "@x12-sdk/runtime";
import { decisionReasonsGlossary } from "../generated/glossary.js";
import { REQUEST_KINDS, TRACE_KINDS } from "../generated/jobs/codes.js";
import { labelOf } from "../glossary/meanings.js";
import type { Authorization, AuthorizationDecision, AuthorizationReason } from "./result.js";
import type { AuthorizationStatus as Status, AuthorizedLine } from "./result.js";

export type Labels = Pick<typeof Response, "RejectReasonLabels" | "FollowUpActionLabels">;
export type Rejection = Damaged<Response.Rejection>;
export type PatientEvent = Damaged<Response.PatientEvent>;
type Line = Damaged<Response.ServiceLine>;

const STATUSES: Readonly<Record<Response.ReviewDecision, Status>> = {
  A1: "approved",
  A2: "partly-approved",
  A3: "denied",
  A4: "pending",
  A6: "modified",
  C: "canceled",
  CT: "contact-payer",
  NA: "not-required",
};

function isApproval(status: Status): boolean {
  return status === "approved" || status === "partly-approved" || status === "modified";
}

function rejectionsIn(level: PatientEvent | Line): Rejection[] {
  const parties = [...(level.providers ?? []), ...(("transportStops" in level && level.transportStops) || [])];
  return [level, ...parties].flatMap(({ rejections = [] }) => rejections);
}

/** Undefined if the level says nothing. Payers send "denied" beside a rejection for what they never reviewed. */
function ownStatus({ decision, unplaced = [] }: PatientEvent | Line, rejections: Rejection[]): Status | undefined {
  if (unplaced.some((stray) => stray.segment === "HCR" && "elements" in stray)) return "unknown";
  if (decision === undefined) return rejections.length > 0 ? "rejected" : undefined;
  const status = (labelOf(STATUSES, decision) as Status | undefined) ?? "unknown";
  return status === "denied" && rejections.length > 0 ? "rejected" : status;
}

/** An approval of the event holds only as far as its lines agree. */
function statusOver(own: Status | undefined, lines: readonly Status[]): Status {
  if (own && !isApproval(own)) return own;
  if (lines.length === 0) return own ?? "unknown";
  const needed = lines.filter((status) => status !== "not-required");
  const approved = needed.filter(isApproval);
  if (approved.length === 0) {
    const statuses = new Set(needed.length > 0 ? needed : lines);
    if (own && (statuses.has("unknown") || needed.length === 0)) return own === "approved" ? "unknown" : own;
    return statuses.size === 1 ? [...statuses][0]! : statuses.has("pending") ? "pending" : "unknown";
  }
  if (approved.length < needed.length && own !== "modified") return "partly-approved";
  return [own, ...approved].find((status) => status && status !== "approved") ?? "approved";
}

function dayOf(date: unknown, end: "from" | "to"): IsoDate | undefined {
  const day = typeof date === "object" && date ? (date as Record<string, unknown>)[end] : date;
  return typeof day === "string" && isRealDate(day) ? day : undefined;
}

function rejectionReason({ reason = "", followUp }: Rejection, labels: Labels): AuthorizationReason {
  const [text, advice] = [labelOf(labels.RejectReasonLabels, reason), labelOf(labels.FollowUpActionLabels, followUp)];
  return { kind: "rejection", code: reason, text, followUp: advice };
}

function decisionOf(
  level: PatientEvent | Line,
  status: Status,
  rejections: Rejection[],
  labels: Labels,
): AuthorizationDecision {
  const { priorAuthorizationNumber, effectiveDate, expirationDate, decisionReasons = [], traces = [] } = level;
  const isApproved = isApproval(status);
  // A single effective date is a start, and a range of service dates counts only where the payer gives no others.
  const span = expirationDate === undefined && typeof level.serviceDate === "object" ? level.serviceDate : undefined;
  const period = effectiveDate ?? span;
  const lastDay = typeof period === "object" ? dayOf(period, "to") : undefined;
  return {
    status,
    priorAuthorizationNumber: isApproved ? priorAuthorizationNumber : undefined,
    payerReferenceNumber: level.payerReferenceNumber ?? (isApproved ? undefined : priorAuthorizationNumber),
    from: isApproved ? dayOf(period, "from") : undefined,
    to: isApproved ? (dayOf(expirationDate, "to") ?? lastDay) : undefined,
    reasons: [
      ...rejections.map((each) => rejectionReason(each, labels)),
      ...decisionReasons.map((code) => ({
        kind: "decision" as const,
        code,
        text: labelOf(decisionReasonsGlossary, code.padStart(2, "0")),
      })),
    ],
    message: level.message,
    traceNumbers: traces.flatMap(({ kind, traceNumber }) => (kind === TRACE_KINDS.echoed && traceNumber) || []),
  };
}

/** `outer` are the rejections of the levels around it. `isSound`: whether all of the response arrived. */
export function eventDecision(
  event: PatientEvent,
  outer: Rejection[],
  isSound: boolean,
  labels: Labels,
): Omit<Authorization, "isFinal"> {
  const rejections = [...outer, ...rejectionsIn(event)];
  const own = isSound ? ownStatus(event, rejections) : "unknown";
  // A partial approval does not say which lines it covers.
  const inherited = own === undefined || own === "partly-approved" ? "unknown" : own;
  const { serviceLines = [] } = event;
  const lines = serviceLines.map((line) => {
    const status = isSound ? (ownStatus(line, rejectionsIn(line)) ?? inherited) : "unknown";
    return decisionOf(line, status, rejectionsIn(line), labels);
  });
  const statuses = lines.map(({ status }) => status);
  const whole = decisionOf(event, statusOver(own, statuses), rejections, labels);
  const numbers = new Set(
    lines.filter(({ status }) => isApproval(status)).map((each) => each.priorAuthorizationNumber),
  );
  if (isApproval(whole.status) && numbers.size === 1) whole.priorAuthorizationNumber ??= [...numbers][0];
  const number = whole.priorAuthorizationNumber;

  const lineOf = (line: Line, at: number): AuthorizedLine => {
    const decision = lines[at]!;
    const service = line.professional ?? line.institutional ?? line.dental;
    const ownNumber = decision.priorAuthorizationNumber;
    const field = (line.category ?? event.category) === REQUEST_KINDS.referral ? "referrals" : "priorAuthorizations";
    const hasDates = decision.from !== undefined || decision.to !== undefined;
    return {
      ...decision,
      ...(isApproval(decision.status) && {
        priorAuthorizationNumber: ownNumber ?? number,
        ...(!hasDates && { from: whole.from, to: whole.to }),
      }),
      procedure: service?.procedure && { code: service.procedure.code, modifiers: service.procedure.modifiers },
      revenueCode: line.institutional?.revenueCode,
      units: service?.units,
      forServiceLine: ownNumber && ownNumber !== number ? { [field]: [{ number: ownNumber }] } : {},
    };
  };
  const field = event.category === REQUEST_KINDS.referral ? "referralNumber" : "priorAuthorizationNumber";
  return { ...whole, serviceLines: serviceLines.map(lineOf), forClaim: number ? { [field]: number } : {} };
}
