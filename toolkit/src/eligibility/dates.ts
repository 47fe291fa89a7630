/** The dates of a benefit or person, and the periods that they make. */
import { isRealDate, type DateRange } from "@x12-sdk/runtime";
import { BENEFIT_KINDS, DATE_KINDS } from "../generated/jobs/codes.js";
import { BENEFIT_DATES, COST_SHARES, ELIGIBILITY_DATES, PLAN_DATES } from "../generated/jobs/eligibility.js";
import type { Codes } from "./kinds.js";
import type { Benefit, Person } from "./answers.js";
import type { CoverageDate } from "./result.js";

export interface Term {
  startDate?: string;
  endDate?: string;
}

export type Day = DateRange | string | undefined;

/** The benefit's own dates come first, then those of eligibility, then the plan's. */
const FAMILIES = [BENEFIT_DATES, ELIGIBILITY_DATES, PLAN_DATES];

/** The same facts that the typed data has in fields of their own and in `otherDates`, as one list. */
export function datesOf(holder: Benefit | Person = {}): CoverageDate[] {
  const own = holder as Benefit & { planEndDate?: Day; cardIssueDate?: Day };
  const dates: CoverageDate[] = [];
  if (own.benefitDate) dates.push({ qualifier: DATE_KINDS.benefit, date: own.benefitDate });
  if (own.benefitStartDate) dates.push({ qualifier: DATE_KINDS.benefitStart, date: own.benefitStartDate });
  if (own.benefitEndDate) dates.push({ qualifier: DATE_KINDS.benefitEnd, date: own.benefitEndDate });
  if (own.eligibilityDate) dates.push({ qualifier: DATE_KINDS.eligibility, date: own.eligibilityDate });
  if (own.eligibilityStartDate) dates.push({ qualifier: DATE_KINDS.eligibilityStart, date: own.eligibilityStartDate });
  if (own.eligibilityEndDate) dates.push({ qualifier: DATE_KINDS.eligibilityEnd, date: own.eligibilityEndDate });
  if (own.planDate) dates.push({ qualifier: DATE_KINDS.plan, date: own.planDate });
  if (own.planStartDate) dates.push({ qualifier: DATE_KINDS.planStart, date: own.planStartDate });
  if (own.planEndDate) dates.push({ qualifier: DATE_KINDS.planEnd, date: own.planEndDate });
  if (own.serviceDate) dates.push({ qualifier: DATE_KINDS.service, date: own.serviceDate });
  if (own.cardIssueDate) dates.push({ qualifier: DATE_KINDS.cardIssue, date: own.cardIssueDate });
  if (own.otherDates) for (const { qualifier, date } of own.otherDates) if (date) dates.push({ qualifier, date });
  return dates;
}

export function firstDay(date: Day): string | undefined {
  return typeof date === "object" ? date.from : date;
}

export function lastDay(date: Day): string | undefined {
  return typeof date === "object" ? date.to : date;
}

/** The latest day of this kind. */
export function dayOf(dates: readonly CoverageDate[], qualifier: string): string | undefined {
  if (dates.length === 0) return undefined;
  const days = dates.filter((each) => each.qualifier === qualifier).map(({ date }) => lastDay(date));
  return days.sort().at(-1);
}

/** A whole period given as one day says when it began, not when it ends. */
function termsOfFamily(dates: readonly CoverageDate[], family: Codes): Term[] {
  const [wholes = [], starts = [], ends = []] = family.map((qualifier) =>
    dates.filter((each) => each.qualifier === qualifier).map(({ date }) => date),
  );
  const byDay = (a: Day, b: Day): number => ((firstDay(a) ?? "") < (firstDay(b) ?? "") ? -1 : 1);
  if (starts.length > 1 || ends.length > 1) for (const list of [wholes, starts, ends]) list.sort(byDay);
  const terms: Term[] = [];
  for (let at = 0; at < Math.max(wholes.length, starts.length, ends.length); at++) {
    const end = ends[at] ?? [wholes[at], starts[at]].find((date) => typeof date === "object");
    terms.push({ startDate: firstDay(starts[at] ?? wholes[at]), endDate: lastDay(end) });
  }
  return terms;
}

/** The date that gives the period of a benefit that has none of the usual ones. */
function lastResort({ kind, serviceDate }: Benefit): Codes {
  if (kind === BENEFIT_KINDS.primaryCareProvider) return [DATE_KINDS.primaryCare];
  if (kind === BENEFIT_KINDS.facility && typeof serviceDate === "object") return [DATE_KINDS.service];
  // Medicare dates its hospital and nursing days by admission.
  return COST_SHARES.includes(kind) ? [DATE_KINDS.admission] : [DATE_KINDS.coordinationOfBenefits];
}

/** When a benefit or a person's coverage is in force. A payer may give several periods, with gaps between them. */
export function termsOf(dates: readonly CoverageDate[], benefit?: Benefit): Term[] {
  if (dates.length === 0) return [];
  // Nearly always, there is one period.
  const { qualifier, date } = dates[0]!;
  if (dates.length === 1 && FAMILIES.some(([whole]) => whole === qualifier)) {
    return [{ startDate: firstDay(date), endDate: typeof date === "object" ? date.to : undefined }];
  }
  const given = FAMILIES.filter((family) => dates.some(({ qualifier }) => qualifier && family.includes(qualifier)));
  const [terms, ...others] = given.map((family) => termsOfFamily(dates, family));
  if (!terms) return benefit ? termsOfFamily(dates, lastResort(benefit)) : [];
  // A start and an end may be of different families, as a plan's first day and the last day of eligibility are.
  terms[0]!.startDate ??= others.find(([term]) => term!.startDate)?.[0]!.startDate;
  terms.at(-1)!.endDate ??= others.find((each) => each.at(-1)!.endDate)?.at(-1)!.endDate;
  return terms;
}

export function endsBefore({ endDate }: Term, day: string): boolean {
  return endDate !== undefined && endDate < day && isRealDate(endDate);
}

export function startsAfter({ startDate }: Term, day: string): boolean {
  return startDate !== undefined && startDate > day && isRealDate(startDate);
}

/** No dates, or a date that cannot be read, rule nothing out. */
export function includes(terms: readonly Term[], day: string): boolean {
  return terms.length === 0 || terms.some((term) => !startsAfter(term, day) && !endsBefore(term, day));
}

export function haveEnded(terms: readonly Term[], day: string): boolean {
  return terms.length > 0 && terms.every((term) => endsBefore(term, day));
}
