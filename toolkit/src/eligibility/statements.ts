/** Each benefit of one patient, with the plan and the days that it is true for. */
import { isRealDate } from "@x12-sdk/runtime";
import { DATE_KINDS } from "../generated/jobs/codes.js";
import { PARTS } from "../generated/jobs/eligibility.js";
import type { Answer, Benefit } from "./answers.js";
import { datesOf, dayOf, firstDay, haveEnded, includes, startsAfter, termsOf, type Term } from "./dates.js";
import {
  isAboutOtherPayer,
  isEnrollment,
  isForWholePlan,
  isSameName,
  statusOfKind,
  type StatedStatus,
} from "./kinds.js";
import { isFromMedicare, isUnpayableOn, replacedOn } from "./medicare.js";
import type { CoverageDate } from "./result.js";

export interface Statement {
  readonly benefit: Benefit;
  /** What its kind says, except that nothing is active after a death or while Medicare does not pay. */
  status: StatedStatus | undefined;
  /** Whether it gives the status of a plan, and not only of a service. */
  isPlan: boolean;
  readonly ownTerms: readonly Term[];
  /** Those of the plan that it names. */
  planTerms: readonly Term[];
  /** Its own, or else its plan's, or else the patient's. */
  terms: readonly Term[];
  /** Whether it holds on the reading's `day`. */
  isCurrent: boolean;
  /** False if the caller gave a date on which it does not hold. */
  counts: boolean;
  /** Its conditions in words, once they have been needed. */
  condition: string | undefined;
}

export interface Reading {
  readonly answer: Answer;
  readonly isMedicare: boolean;
  /** The caller's date of service. */
  readonly date: string | undefined;
  /** That date, or else the day that the answer is about. */
  readonly day: string | undefined;
  readonly patientDates: CoverageDate[];
  readonly patientTerms: readonly Term[];
  /** The days that Medicare was asked about, which it gives as the patient's dates of eligibility. */
  readonly askedTerms: readonly Term[];
  readonly statements: readonly Statement[];
  readonly plans: readonly Statement[];
}

const NO_TERMS: readonly Term[] = [];

/** Whether all that the benefit says of its plan is true of this one. */
function names({ planName, insuranceType }: Benefit, plan: Benefit): boolean {
  if (planName && plan.planName) {
    return (
      isSameName(planName, plan.planName) &&
      (insuranceType ?? plan.insuranceType) === (plan.insuranceType ?? insuranceType)
    );
  }
  return insuranceType !== undefined && insuranceType === plan.insuranceType;
}

/** Some payers name a plan, such as the dental one, only on the services that it covers. */
function findPlans(statements: readonly Statement[]): Statement[] {
  const enrollments = statements.filter(({ benefit }) => isEnrollment(benefit));
  const general = enrollments.filter(({ benefit }) => isForWholePlan(benefit));
  const isKnown = ({ planName, insuranceType }: Benefit): boolean =>
    general.some(
      ({ benefit }) =>
        (!planName || isSameName(planName, benefit.planName)) &&
        (!insuranceType || insuranceType === benefit.insuranceType),
    );
  return enrollments.filter(
    ({ benefit }) => isForWholePlan(benefit) || ((benefit.planName ?? benefit.insuranceType) && !isKnown(benefit)),
  );
}

/** The periods of these plans: of the active ones, if there are any. None if one has no dates, and so no limit. */
function termsOfPlans(plans: readonly Statement[]): readonly Term[] {
  const active = plans.filter(({ status }) => status === "active");
  const chosen = active.length > 0 ? active : plans;
  return chosen.some(({ terms }) => terms.length === 0) ? NO_TERMS : chosen.flatMap(({ terms }) => terms);
}

/** The day of service that the payer repeats, or else the day of the answer, or the nearest one that it speaks of. */
function dayOfAnswer({ header, patient }: Answer, patientTerms: readonly Term[]): string | undefined {
  const day = [firstDay(patient?.serviceDate), header?.date].find(isRealDate);
  if (day === undefined || includes(patientTerms, day)) return day;
  const next = patientTerms.find((term) => startsAfter(term, day));
  return next?.startDate ?? patientTerms.at(-1)?.endDate;
}

export function readingOf(answer: Answer, date?: string): Reading {
  const isMedicare = isFromMedicare(answer);
  const patientDates = datesOf(answer.patient);
  const patientTerms = termsOf(patientDates);
  const isAsked = ({ qualifier }: CoverageDate): boolean => qualifier === DATE_KINDS.eligibility;
  const askedTerms = isMedicare ? termsOf(patientDates.filter(isAsked)) : NO_TERMS;
  const fallback = isMedicare ? termsOf(patientDates.filter((each) => !isAsked(each))) : patientTerms;
  const statements = (answer.patient?.benefits ?? []).map((benefit): Statement => {
    const ownTerms = termsOf(datesOf(benefit), benefit);
    const terms = ownTerms.length > 0 ? ownTerms : fallback;
    const status = statusOfKind(benefit.kind);
    return {
      benefit,
      status,
      isPlan: false,
      ownTerms,
      planTerms: NO_TERMS,
      terms,
      isCurrent: true,
      counts: true,
      condition: undefined,
    };
  });
  const plans = findPlans(statements);
  for (const plan of plans) plan.isPlan = true;
  for (const statement of statements) {
    const { benefit, isPlan, ownTerms } = statement;
    if (isPlan || isAboutOtherPayer(benefit) || !(benefit.planName ?? benefit.insuranceType)) continue;
    statement.planTerms = termsOfPlans(plans.filter((plan) => names(benefit, plan.benefit)));
    if (ownTerms.length === 0 && statement.planTerms.length > 0) statement.terms = statement.planTerms;
  }
  const day = date ?? dayOfAnswer(answer, patientTerms);
  const reading = { answer, isMedicare, date, day, patientDates, patientTerms, askedTerms, statements, plans };
  if (day !== undefined) judge(reading, day);
  return reading;
}

/** Works out which statements hold on this day. */
function judge({ statements, plans, date, isMedicare, patientDates, askedTerms }: Reading, day: string): void {
  const activePlans = plans.filter(({ status, benefit }) => status === "active" && isForWholePlan(benefit));
  const hasPlan = includes(termsOfPlans(activePlans), day);
  for (const each of statements) {
    // A benefit with no dates or plan of its own lasts as long as some plan does.
    const needsPlan =
      each.ownTerms.length + each.planTerms.length === 0 && !each.isPlan && !isAboutOtherPayer(each.benefit);
    each.isCurrent =
      includes(each.terms, day) &&
      includes(each.planTerms, day) &&
      (hasPlan || !needsPlan || each.status === "inactive");
  }
  // With "inactive", payers give the dates of the coverage that has ended. It holds until another one begins.
  const active = new Set(
    statements.filter((each) => each.status === "active" && each.isCurrent).map(({ benefit }) => benefit.insuranceType),
  );
  for (const each of statements) {
    if (each.status !== "inactive" || !haveEnded(each.terms, day)) continue;
    const { insuranceType } = each.benefit;
    each.isCurrent = PARTS.includes(insuranceType) ? !active.has(insuranceType) : active.size === 0;
  }
  const death = dayOf(patientDates, DATE_KINDS.death);
  const isVoid = (isRealDate(death) && death < day) || (isMedicare && isUnpayableOn(day, plans, askedTerms));
  if (isVoid) {
    for (const each of statements)
      if (each.status === "active") Object.assign(each, { status: "inactive", isCurrent: true });
  }
  if (date === undefined) return;
  if (isMedicare)
    for (const each of replacedOn(
      day,
      statements.filter(({ isCurrent }) => isCurrent),
    ))
      each.isCurrent = false;
  for (const each of statements) each.counts = each.isCurrent;
}

/** Whether the payer calls it active, and the day makes it inactive. */
export function isOverridden({ status, benefit }: Statement): boolean {
  return status !== statusOfKind(benefit.kind);
}
