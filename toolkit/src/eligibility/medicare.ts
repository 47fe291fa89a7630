/** What Medicare's eligibility system (HETS) means by patterns that the guide leaves open. */
import { BENEFIT_KINDS, INSURANCE_TYPES, TIME_PERIODS } from "../generated/jobs/codes.js";
import { ADVANTAGE_TYPES, COST_SHARES, PARTS } from "../generated/jobs/eligibility.js";
import type { Answer, Benefit } from "./answers.js";
import { endsBefore, includes, startsAfter, type Term } from "./dates.js";
import { isAboutOtherPayer, isEnrollment, isForWholePlan } from "./kinds.js";
import type { Statement } from "./statements.js";

/** A clearinghouse may rename the payer, so an answer whose only plans are Parts A and B counts too. */
export function isFromMedicare({ source, patient }: Answer): boolean {
  if (source?.payerId === "CMS" || source?.organizationName === "CMS") return true;
  const benefits = patient?.benefits ?? [];
  const isPart = (benefit: Benefit): boolean => isEnrollment(benefit) && PARTS.includes(benefit.insuranceType);
  const isOtherPlan = (benefit: Benefit): boolean =>
    isEnrollment(benefit) &&
    isForWholePlan(benefit) &&
    !isPart(benefit) &&
    (benefit.insuranceType ?? benefit.planName) !== undefined;
  return benefits.some(isPart) && !benefits.some(isOtherPlan);
}

function codeIn({ messages = [] }: Benefit, pattern: RegExp): string | undefined {
  return messages
    .map((message) => pattern.exec(message)?.[1])
    .find(Boolean)
    ?.toUpperCase();
}

/** A to C: the plan pays. 1 or 2: a cost plan, beside which Medicare may still pay. */
export function billOptionOf(benefit: Benefit): string | undefined {
  return codeIn(benefit, /bill\s*option\s*code\W*(\w)\b/i);
}

export function isAdvantagePlan(benefit: Benefit, isMedicare: boolean): boolean {
  if (!isAboutOtherPayer(benefit) || !isForWholePlan(benefit)) return false;
  const { insuranceType } = benefit;
  return (
    insuranceType === INSURANCE_TYPES.medicareRisk ||
    (isMedicare && ADVANTAGE_TYPES.includes(insuranceType)) ||
    billOptionOf(benefit) !== undefined
  );
}

export function isRevokedHospice(benefit: Benefit): boolean {
  return (codeIn(benefit, /revocation\s*code\W*(\w)\b/i) ?? "0") !== "0";
}

/** Entitlement reason P: it looks like Part B, and covers only the drugs that follow a kidney transplant. */
export function isTransplantDrugsOnly(benefit: Benefit): boolean {
  return (
    benefit.kind === BENEFIT_KINDS.active &&
    benefit.insuranceType === INSURANCE_TYPES.partB &&
    codeIn(benefit, /^\s*(P)\s*(?:[-–—]|$)/) !== undefined
  );
}

/** A period in which Medicare pays for nothing, though the patient is entitled. */
export function isUnpayablePeriod({ benefit, ownTerms }: Statement): boolean {
  return (
    benefit.kind === BENEFIT_KINDS.inactive && !benefit.insuranceType && isForWholePlan(benefit) && ownTerms.length > 0
  );
}

/** Medicare lists every entitlement in the dates asked about, so a day that none of them holds is not covered. */
export function isUnpayableOn(day: string, plans: readonly Statement[], asked: readonly Term[]): boolean {
  if (plans.some((plan) => isUnpayablePeriod(plan) && includes(plan.ownTerms, day))) return true;
  const entitled = plans.filter(({ status }) => status === "active");
  if (entitled.length === 0 || entitled.some(({ ownTerms }) => includes(ownTerms, day))) return false;
  const terms = entitled.flatMap(({ ownTerms }) => ownTerms);
  const isInGap = terms.some((term) => endsBefore(term, day)) && terms.some((term) => startsAfter(term, day));
  return isInGap || (asked.length > 0 && includes(asked, day));
}

/** A QMB amount names its part in EB05. */
function partOf({ insuranceType, planName = "" }: Benefit): string | undefined {
  if (insuranceType === INSURANCE_TYPES.qualifiedBeneficiary)
    return /part a\b/i.test(planName)
      ? INSURANCE_TYPES.partA
      : /part b\b/i.test(planName)
        ? INSURANCE_TYPES.partB
        : undefined;
  return PARTS.includes(insuranceType) ? insuranceType : undefined;
}

/** Of the amounts in force on a day, those that give way: to a QMB amount, or in Part A to that of a spell of illness. */
export function replacedOn(day: string, statements: readonly Statement[]): Statement[] {
  const rivals = new Map<string, Statement[]>();
  for (const statement of statements) {
    const { kind, serviceTypes, procedure, timePeriod, messages, deliveryPatterns } = statement.benefit;
    const part = partOf(statement.benefit);
    if (!part || !COST_SHARES.includes(kind)) continue;
    const tier = deliveryPatterns?.map((each) => (each.timePeriod === TIME_PERIODS.remaining ? "left" : each));
    const key = JSON.stringify([part, kind, serviceTypes, procedure, timePeriod, messages, tier]);
    if (!rivals.has(key)) rivals.set(key, []);
    rivals.get(key)!.push(statement);
  }
  const length = ({ ownTerms }: Statement): number => {
    const { startDate = "", endDate = "" } = ownTerms.find((term) => includes([term], day)) ?? {};
    return Date.parse(endDate) - Date.parse(startDate) + 1 || Infinity;
  };
  return [...rivals.values()].flatMap((group) => {
    const qmb = group.filter(({ benefit }) => benefit.insuranceType === INSURANCE_TYPES.qualifiedBeneficiary);
    const left = qmb.length > 0 ? qmb : group;
    const shortest =
      partOf(group[0]!.benefit) === INSURANCE_TYPES.partA
        ? left.reduce((least, each) => Math.min(least, length(each)), Infinity)
        : Infinity;
    const kept = new Set(left.filter((each) => length(each) <= shortest));
    return group.filter((each) => !kept.has(each));
  });
}

/** When Medicare cannot format an address, it sends its own and puts the patient's in a message. */
export function hasStandInAddress({ patient }: Answer): boolean {
  const { address, benefits = [] } = patient ?? {};
  return address?.postalCode === "21244" && benefits.some((each) => codeIn(each, /^\s*(subscriber address)/i));
}
