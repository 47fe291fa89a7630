/** Which submissions are one claim: an original, its resubmissions, its replacements and its void. */
import { FREQUENCIES } from "../../generated/jobs/codes.js";
import { DATE_STATUSES } from "../../generated/jobs/reconcile.js";
import type { Answer, Submission } from "../facts/facts.js";
import { isCorrection } from "../facts/submissions.js";
import { areApart, groupBy, isPresent, numberKey, same, samePeriod, share, sortedBy } from "../values.js";
import { narrow, prefer } from "./narrow.js";
import { CROWD, dayKeys, daySearches, Sieve } from "./sieve.js";

/** Oldest first, never empty. */
export type Thread = readonly Submission[];

/** The responses that can only be for this submission. */
export type AnswersOf = (sent: Submission) => readonly Answer[];

export function threadsOf(submissions: readonly Submission[], answersOf: AnswersOf): Thread[] {
  const ordered = sortedBy(submissions, (sent) => [sent.moment, isCorrection(sent) ? sent.frequency! : ""]);
  const numbered = groupBy(ordered, (sent) => numberKey(sent.patientControlNumber));
  return sortedBy(numbered, ([number = ""]) => [number]).flatMap(([number, sharing]) =>
    number === undefined || sharing.length === 1 ? sharing.map((sent) => [sent]) : threadsAmong(sharing, answersOf),
  );
}

const REDATED = "redated";

function threadsAmong(sharing: readonly Submission[], answersOf: AnswersOf): Thread[] {
  const threads: Submission[][] = [];
  const sieve = new Sieve<Submission[]>();
  for (const sent of sharing) {
    const numbers = payerNumbersOf([sent], answersOf).map((number) => `number ${number}`);
    const patient = patientKeys(sent);
    // These must find every thread that `continued` would take.
    const searches = [patient, ...daySearches(sent.period).map((days) => [...days, REDATED])];
    const near = sieve.find(searches.map((keys) => (isCorrection(sent) ? [...keys, ...numbers] : keys)));
    const [only, ...others] = continued(near ?? [], sent, answersOf);
    const thread = only && others.length === 0 && only.length < CROWD ? only : [];
    if (thread.length === 0) threads.push(thread);
    thread.push(sent);
    const redated = isDateRejected(sent, answersOf) ? [REDATED] : [];
    sieve.add(thread, [...numbers, ...patient, ...dayKeys(sent.period), ...redated]);
  }
  return threads;
}

/** The threads that a submission may continue. */
function continued(threads: Submission[][], sent: Submission, answersOf: AnswersOf): readonly Submission[][] {
  const related = threads.filter((thread) => isSameBill(thread.at(-1)!, sent, answersOf));
  const isNamed = (thread: Thread): boolean =>
    payerNumbersOf(thread, answersOf).includes(numberKey(sent.payerClaimControlNumber) ?? "");
  const possible = related.filter((thread) => {
    const last = thread.at(-1)!;
    if (isCorrection(sent) && isNamed(thread)) return true;
    if (!isSamePatient(last, sent)) return false;
    // Some offices put the patient's account number on every visit.
    if (areApart(last.period, sent.period) && !(isRepeat(last, sent) && isDateRejected(last, answersOf))) return false;
    if (isCorrection(sent)) return true;
    return last.batch.key !== sent.batch.key && (isClosed(last, answersOf) || isRepeat(last, sent));
  });
  return narrow(prefer(possible, isNamed), [
    (thread) => samePeriod(thread.at(-1)!.period, sent.period),
    (thread) => same(thread.at(-1)!.charged, sent.charged),
    (thread) => same(thread.at(-1)!.firstName, sent.firstName),
  ]);
}

/** From one provider to one payer. A rejected claim may come again with a corrected NPI, payer id or payer order. */
function isSameBill(earlier: Submission, sent: Submission, answersOf: AnswersOf): boolean {
  const isMended = answersOf(earlier).some(({ status }) => status === "rejected");
  const hasNpis = earlier.npis.length > 0 && sent.npis.length > 0;
  const isSameProvider =
    share(earlier.npis, sent.npis) || ((isMended || !hasNpis) && share(earlier.taxIds, sent.taxIds));
  const isSamePayer = share(earlier.payerIds, sent.payerIds) || (isMended && same(earlier.payerName, sent.payerName));
  return isSameProvider && isSamePayer && (isMended || earlier.payerSequence === sent.payerSequence);
}

/** A family shares a last name and a member id, and twins a birth date too. */
function isSamePatient(a: Submission, b: Submission): boolean {
  const signs = [share(a.memberIds, b.memberIds), same(a.lastName, b.lastName), same(a.birthDate, b.birthDate)];
  const count = signs.filter(Boolean).length;
  return a.firstName === b.firstName ? count > 0 : count === signs.length;
}

/** Two that pass `isSamePatient` share one of these. */
function patientKeys({ memberIds, firstName, lastName, birthDate }: Submission): string[] {
  const withFirstName = [lastName, birthDate].filter(isPresent).map((sign) => `patient ${firstName} ${sign}`);
  return [...memberIds.map((id) => `member ${id}`), ...withFirstName];
}

function isClosed(sent: Submission, answersOf: AnswersOf): boolean {
  const statuses = answersOf(sent).map(({ status }) => status);
  if (sent.frequency === FREQUENCIES.void || statuses.includes("reversed")) return true;
  return !statuses.includes("paid") && (statuses.includes("rejected") || statuses.includes("denied"));
}

function isDateRejected(sent: Submission, answersOf: AnswersOf): boolean {
  return answersOf(sent)
    .filter(({ status }) => status === "rejected")
    .flatMap((answer) => [answer, ...(answer.kind === "claim" ? answer.lines : [])].flatMap(({ reasons }) => reasons))
    .some(({ kind, code }) => kind === "status" && DATE_STATUSES.includes(code));
}

function isRepeat(earlier: Submission, sent: Submission): boolean {
  const services = ({ lines }: Submission): string =>
    lines
      .map(({ procedure, revenueCode, charged }) => [procedure?.code, revenueCode, charged].join())
      .sort()
      .join();
  return earlier.firstName === sent.firstName && services(earlier) === services(sent);
}

/** The numbers that the payer knows a claim by. */
export function payerNumbersOf(thread: Thread, answersOf: AnswersOf): string[] {
  return thread
    .flatMap((sent) => [sent, ...answersOf(sent)])
    .map((fact) => (fact.kind === "batch" ? undefined : numberKey(fact.payerClaimControlNumber)))
    .filter(isPresent);
}
