/** The answers in an 824. */
import { OTHER_CODES, ROLES } from "../../generated/jobs/codes.js";
import { advisedParts, reasonsOfError, type Advice, type AdvisedPart } from "../../outcome/advice.js";
import { acceptanceOf } from "../../outcome/batch.js";
import type { ClaimReason } from "../result.js";
import { amountOf, controlKey, momentOf, plain, plainList, unlessEmpty } from "../values.js";
import { envelopeKey, routeOf, type Answer, type Origin, type Verdict } from "./facts.js";

const CLAIMS = "837";
const PATIENTS: readonly string[] = [ROLES.patient, ROLES.subscriber];

/** Nothing for advice on something other than claims. An acceptance that was cut off may have lost its exceptions. */
export function adviceAnswersOf(advice: Advice, origin: Origin, isCutOff: boolean): Answer[] {
  const { reference, date, time } = advice;
  const shared = {
    type: "824",
    transactionKey: reference
      ? JSON.stringify([origin.interchange.sender, date, time, reference])
      : envelopeKey(origin),
    moment: momentOf(advice) || momentOf(origin.group),
    position: 0,
    // Either way around, it is between the same two parties.
    route: [...routeOf(origin, "back"), ...routeOf(origin, "out")],
  } as const;
  const parts = advisedParts(advice);
  const outers = new Set(parts.map(({ outer }) => outer));
  return parts.flatMap((part): Answer[] => {
    const { level, id, result, verdict, transactionSet = CLAIMS } = part;
    const status = acceptanceOf(verdict);
    if (transactionSet !== CLAIMS || (isCutOff && status === "accepted" && level !== "item")) return [];
    const common: Omit<Verdict, "level"> = {
      ...shared,
      files: [],
      identity: JSON.stringify([part.groupControlNumber, part.controlNumber, part.reference, id, result.status]),
      reference: part.reference,
      status,
      nextSteps: status === "rejected" ? ["resubmit"] : undefined,
      warnings: unlessEmpty(part.warnings),
      reasons: reasonsOf(part),
    };
    if (level === "item" && id) return [{ ...common, ...claimOf(part) }];
    // The verdicts inside it say which part was rejected, or are all that a group's verdict stands for.
    if (outers.has(part) && (verdict === "partly-accepted" || (level === "group" && status !== "rejected"))) return [];
    const providerIds = level === "batch" ? providerIdsOf(part) : undefined;
    const isNamed = level === "group" || level === "transaction" || providerIds !== undefined;
    if (!isNamed && (status === "accepted" || outers.has(part))) return [];
    const { groupControlNumber, controlNumber } = part;
    const hasNumbers = level !== "group" && groupControlNumber !== undefined && controlNumber !== undefined;
    const isGroup = level === "group" && groupControlNumber !== undefined;
    return [
      {
        ...common,
        kind: "batch",
        level: isGroup ? "group" : providerIds ? "provider" : "transaction",
        reference: isGroup ? groupControlNumber : (part.reference ?? controlNumber),
        controlNumbers: hasNumbers ? `${controlKey(groupControlNumber)} ${controlKey(controlNumber)}` : undefined,
        submitterId: plain(advice.receiver?.etin),
        providerIds,
        rest: verdict === "unknown" ? undefined : { status: isNamed ? status : undefined },
      },
    ];
  });
}

/** Its own, after those of the rejected parts that it is in. */
function reasonsOf({ result, outer }: AdvisedPart): ClaimReason[] {
  const own = (result.errors ?? []).flatMap((error) =>
    reasonsOfError(error).map(({ code, text, message }): ClaimReason => ({
      kind: "adviceError",
      code,
      description: text,
      message,
      segment: error.segment,
      segmentPosition: Number(error.segmentPosition) || undefined,
      elementPosition: Number(error.elementPosition) || undefined,
    })),
  );
  return outer?.verdict === "rejected" ? [...reasonsOf(outer), ...own] : own;
}

function billerOf(part: AdvisedPart | undefined): { npi?: string; taxId?: string } {
  if (!part) return {};
  const party = part.result.parties?.find(({ role }) => role === ROLES.billingProvider);
  return party ? { npi: party.npi, taxId: party.taxId ?? party.employerId ?? party.ssn } : billerOf(part.outer);
}

function providerIdsOf(part: AdvisedPart): readonly string[] | undefined {
  const { npi, taxId } = billerOf(part);
  return unlessEmpty(plainList(npi ?? taxId));
}

function claimOf(part: AdvisedPart): Omit<Extract<Answer, { kind: "claim" }>, keyof Omit<Verdict, "level">> {
  const { parties = [], amounts = [] } = part.result;
  const [patient] = PATIENTS.flatMap((wanted) => parties.filter(({ role }) => role === wanted));
  const { npi, taxId } = billerOf(part);
  return {
    kind: "claim",
    level: "claim",
    patientControlNumber: part.id,
    npis: plainList(npi),
    taxIds: plainList(taxId),
    payerIds: [],
    memberIds: plainList(patient?.memberId, patient?.standardHealthId),
    lastName: plain(patient?.lastName),
    firstName: plain(patient?.firstName),
    charged: amountOf(amounts.find(({ qualifier }) => qualifier === OTHER_CODES.totalChargeAmount)?.amount),
    lines: [],
    shown: {
      patient: { lastName: patient?.lastName, firstName: patient?.firstName, memberId: patient?.memberId },
      billingProvider: { npi },
      payer: {},
    },
  };
}
