/** Whether a service, and the patient, is covered. */
import { ANSWERS } from "../generated/jobs/codes.js";
import { AGE_LIMITS, MEDICAL_CARE, SEPARATE_CARE } from "../generated/jobs/eligibility.js";
import { areToldApart, isForOnePlan, isForSomeCases, isForSomeProviders, isNarrowed, splitBy } from "./conditions.js";
import type { Scope, Split } from "./conditions.js";
import { isEnrollment, isForWholePlan } from "./kinds.js";
import { isTransplantDrugsOnly } from "./medicare.js";
import type { Coverage, ServiceCoverage, ServiceStatus } from "./result.js";
import { isOverridden, type Reading, type Statement } from "./statements.js";

/** Inactive and not covered do not contradict each other. */
export function statusOf(statements: readonly Statement[]): ServiceStatus {
  if (statements.length === 0) return "unknown";
  const active = statements.filter(({ status }) => status === "active").length;
  if (active > 0) return active === statements.length ? "active" : "conflicting";
  return statements.some(({ status }) => status === "inactive") ? "inactive" : "notCovered";
}

function agree(statements: readonly Statement[]): boolean {
  return statusOf(statements) !== "conflicting";
}

/** A message or a party on a plan's status is about the plan, and a limit on visits leaves a service active. */
function isNarrowedStatus(statement: Statement, { plans, reading }: Scope): boolean {
  const { benefit, isPlan } = statement;
  if (!isEnrollment(benefit)) return isNarrowed(benefit, plans);
  if (isOverridden(statement)) return false;
  if (isForSomeCases(benefit) || isTransplantDrugsOnly(benefit)) return true;
  if (isForWholePlan(benefit)) return false;
  // Some payers give the plan's status as a list of its services.
  if (isListOfPlan(statement, reading)) return false;
  if (benefit.messages ?? AGE_LIMITS.includes(benefit.quantityKind)) return true;
  // That one plan has ended says nothing of the service under another.
  const isOfEndedPlan =
    !isPlan && statement.status === "inactive" && isForOnePlan({ planName: benefit.planName }, plans);
  return isOfEndedPlan || isForSomeProviders(benefit);
}

function isListOfPlan({ benefit }: Statement, { plans }: Reading): boolean {
  return (benefit.serviceTypes?.length ?? 0) > 1 && !plans.some((plan) => isForWholePlan(plan.benefit));
}

export function settleStatus(statements: readonly Statement[], scope: Scope): Split {
  const split = splitBy(statements, (statement) => isNarrowedStatus(statement, scope));
  const general = split.whole;
  if (general.length === 1 && general[0]!.isCurrent) return split;
  const current = general.filter(({ isCurrent }) => isCurrent);
  const isByDay = scope.hasCurrentPlan || (current.length > 0 && !agree(general));
  const whole = isByDay ? current : general;
  const isEachConditional =
    !agree(whole) &&
    areToldApart(whole, agree, {
      byDates: !isByDay || scope.reading.day === undefined,
      byFields: ["coverageLevel"],
      more: ({ planName, insuranceType, messages }) => [planName, insuranceType, messages],
    });
  const kept = new Set(isEachConditional ? [] : whole);
  return splitBy(statements, (statement) => !kept.has(statement));
}

export function serviceStatus(statements: readonly Statement[], scope: Scope): ServiceStatus {
  if (statements.length === 0) return "unknown";
  const inside = statements.filter(({ benefit }) => benefit.inNetwork !== ANSWERS.no);
  const status = statusOf(settleStatus(inside, scope).whole);
  if (status !== "unknown" || inside.length === statements.length) return status;
  // That there is no cover outside the network says nothing of the cover inside it.
  return statusOf(settleStatus(statements, scope).whole) === "active" ? "active" : "unknown";
}

/** One inactive service, or the dental and vision plans, do not show that the whole plan is inactive. A list does. */
function isEveryServiceInactive(statuses: readonly Statement[]): boolean {
  const inactive = statuses.filter(({ status, benefit }) => status === "inactive" && benefit.inNetwork !== ANSWERS.no);
  const services = [...new Set(inactive.flatMap(({ benefit }) => benefit.serviceTypes ?? []))];
  if (services.some((code) => MEDICAL_CARE.includes(code))) return true;
  return services.length > 1 && services.some((code) => !SEPARATE_CARE.includes(code));
}

/** One active service shows that there is a plan. */
export function patientStatus(
  { statements }: Reading,
  general: ServiceCoverage,
  isRejected: boolean,
): Coverage["status"] {
  const counted = statements.filter(({ status, counts }) => status && counts);
  const current = counted.filter(({ isCurrent }) => isCurrent);
  const statuses = current.some(({ benefit }) => isEnrollment(benefit)) ? current : counted;
  const active = statuses.filter(({ status }) => status === "active");
  if (active.some(({ benefit }) => isTransplantDrugsOnly(benefit))) return "conflicting";
  if (general.status === "active" || general.status === "conflicting") return general.status;
  if (active.length > 0) {
    const isDenied = ({ status, benefit }: Statement): boolean =>
      status === "inactive" && isForWholePlan(benefit) && benefit.inNetwork !== ANSWERS.no && !isForSomeCases(benefit);
    return general.status !== "unknown" || statuses.some(isDenied) ? "conflicting" : "active";
  }
  if (general.status !== "unknown" || isEveryServiceInactive(statuses)) return "inactive";
  return isRejected ? "rejected" : "unknown";
}
