/** Whether a response on one claim can be for a submission, and which of several it fits best. */
import type { ClaimAnswer, Submission } from "../facts/facts.js";
import { areApart, differ, isLongBefore, isPresent, numberKey, plainList } from "../values.js";
import { same, samePeriod, sameSize, share } from "../values.js";
import { narrow, prefer } from "./narrow.js";

/** The most of a patient control number that a payer must keep. */
const KEPT_LENGTH = 20;

/** The numbers under which an answer to this claim may come back. */
export function numbersOf({ patientControlNumber }: Submission): string[] {
  const whole = numberKey(patientControlNumber);
  if (whole === undefined) return [];
  return whole.length > KEPT_LENGTH ? [whole, whole.slice(0, KEPT_LENGTH).trim()] : [whole];
}

export type Conflict = "provider" | "payer" | "patient" | "date";

export const CONFLICT_PHRASES: Readonly<Record<Conflict, string>> = {
  provider: "another billing provider",
  payer: "another payer",
  patient: "another patient",
  date: "other dates of service",
};

export interface PayerOptions {
  /** Ids and names that stand for one payer, where its responses use others than your claims: `[["00720", "SB720"]]`. */
  readonly samePayers?: readonly (readonly string[])[];
}

export class Evidence {
  private readonly samePayers: string[][];

  constructor({ samePayers = [] }: PayerOptions) {
    this.samePayers = samePayers.map((names) => plainList(...names));
  }

  /** What shows that the answer is for another claim with the same number. `Candidates` must find all that pass. */
  conflict(answer: ClaimAnswer, sent: Submission): Conflict | undefined {
    if (isOtherProvider(answer, sent)) return "provider";
    if (this.isOtherPayer(answer, sent)) return "payer";
    // A 277CA that rejects a name or date may be unable to repeat it.
    if (isSameBatch(answer, sent) && answer.status === "rejected" && same(answer.charged, sent.charged))
      return undefined;
    if (isOtherPatient(answer, sent)) return "patient";
    const isTooEarly = answer.type === "835" && !answer.period && isLongBefore(answer.moment, sent.period?.from ?? "");
    return isTooEarly || areApart(answer.period, sent.period) ? "date" : undefined;
  }

  /** The submissions that no other fits better. */
  best(answer: ClaimAnswer, candidates: readonly Submission[]): readonly Submission[] {
    if (candidates.length < 2) return candidates;
    const lineNumbers = lineNumbersOf(answer);
    const ofPayer = prefer(candidates, (sent) => this.isSamePayer(answer, sent));
    return narrow(
      prefer(ofPayer, (sent) => isSameBatch(answer, sent) && !isLongBefore(answer.moment, sent.moment)),
      [
        (sent) => !isLongBefore(answer.moment, sent.moment),
        (sent) => share(answer.route, sent.batch.route),
        (sent) => share(answer.npis, sent.npis),
        (sent) => share(answer.taxIds, sent.taxIds),
        (sent) => same(answer.payerSequence, sent.payerSequence),
        (sent) => share(answer.memberIds, sent.memberIds),
        (sent) => same(answer.lastName, sent.lastName),
        (sent) => same(answer.firstName, sent.firstName),
        (sent) => samePeriod(answer.period, sent.period),
        (sent) => sameSize(answer.charged, sent.charged),
        (sent) => share(lineNumbers, lineNumbersOf(sent)),
        (sent) => share(codesOf(answer), codesOf(sent)),
      ],
    );
  }

  private isSamePayer(answer: ClaimAnswer, sent: Submission): boolean {
    return share(this.payerNames(answer), plainList(...sent.payerIds, sent.payerName));
  }

  private payerNames({ payerIds, payerName }: ClaimAnswer): string[] {
    const own = [...payerIds, payerName].filter(isPresent);
    return [...own, ...this.samePayers.filter((names) => share(names, own)).flat()];
  }

  /** Payers and clearinghouses spell one payer in many ways, so a strange name needs a second sign. */
  private isOtherPayer(answer: ClaimAnswer, sent: Submission): boolean {
    const names = this.payerNames(answer);
    if (names.length === 0 || this.isSamePayer(answer, sent)) return false;
    if (share(names, sent.otherPayers)) return true;
    if (differ(answer.payerSequence, sent.payerSequence)) return true;
    if (share(answer.route, sent.batch.route) && isSameBatch(answer, sent)) return false;
    const isOtherId = answer.payerIds.length > 0 && !share(answer.route, sent.batch.route);
    return isOtherId || !share(answer.memberIds, sent.memberIds);
  }
}

export function isSameBatch(answer: ClaimAnswer, sent: Submission): boolean {
  return same(numberKey(answer.reference), numberKey(sent.batch.reference));
}

/** A payment may go to the group or the tax id above the billing provider. */
function isOtherProvider(answer: ClaimAnswer, sent: Submission): boolean {
  const npis = (party: ClaimAnswer | Submission): string[] => [...party.npis, party.renderingNpi].filter(isPresent);
  if (share(npis(answer), sent.npis) || share(answer.npis, npis(sent)) || share(answer.taxIds, sent.taxIds))
    return false;
  return (answer.npis.length > 0 && sent.npis.length > 0) || (answer.taxIds.length > 0 && sent.taxIds.length > 0);
}

/** Payers correct names and member ids, but seldom both at once. */
function isOtherPatient(answer: ClaimAnswer, sent: Submission): boolean {
  // A family shares a member id, and in some offices an account number too.
  if (differ(answer.firstName, sent.firstName) && isOtherCare(answer, sent)) return true;
  if (share(answer.memberIds, sent.memberIds)) return false;
  const isOtherId = answer.memberIds.length > 0 && sent.memberIds.length > 0;
  const signs = [isOtherId, differ(answer.lastName, sent.lastName), differ(answer.firstName, sent.firstName)];
  return signs.filter(Boolean).length > 1;
}

function isOtherCare(answer: ClaimAnswer, sent: Submission): boolean {
  const [answered, billed] = [codesOf(answer), codesOf(sent)];
  if (answered.length === 0 || billed.length === 0 || share(answered, billed)) return false;
  return !sameSize(answer.charged, sent.charged) && !share(lineNumbersOf(answer), lineNumbersOf(sent));
}

function lineNumbersOf({ lines }: ClaimAnswer | Submission): string[] {
  return lines.map(({ lineControlNumber }) => numberKey(lineControlNumber)).filter(isPresent);
}

export function codesOf({ lines }: ClaimAnswer | Submission): string[] {
  return lines.map(({ procedure, revenueCode }) => procedure?.code ?? revenueCode).filter(isPresent);
}
