/** What a benefit is about, going by its codes alone. */
import { BENEFIT_KINDS, SERVICE_TYPES } from "../generated/jobs/codes.js";
import { MEDICAL_CARE, STATUS_BY_KIND } from "../generated/jobs/eligibility.js";
import type { Benefit } from "./answers.js";

export type StatedStatus = "active" | "inactive" | "notCovered";
export type Codes = readonly (string | undefined)[];

export function statusOfKind(kind = ""): StatedStatus | undefined {
  return Object.hasOwn(STATUS_BY_KIND, kind) ? (STATUS_BY_KIND[kind] as StatedStatus) : undefined;
}

/** Whether it says that coverage is active or inactive. */
export function isEnrollment({ kind }: Benefit): boolean {
  return kind !== BENEFIT_KINDS.notCovered && statusOfKind(kind) !== undefined;
}

export function isForWholePlan({ serviceTypes = [], procedure }: Benefit): boolean {
  return !procedure && (serviceTypes.length === 0 || serviceTypes.includes(SERVICE_TYPES.wholePlan));
}

export function isForMedicalCare(benefit: Benefit): boolean {
  return isForWholePlan(benefit) || (benefit.serviceTypes ?? []).some((code) => MEDICAL_CARE.includes(code));
}

/** Its plan name, insurance type and dates are those of another payer's coverage. */
export function isAboutOtherPayer({ kind }: Benefit): boolean {
  return kind === BENEFIT_KINDS.otherPayer || kind === BENEFIT_KINDS.contactOther;
}

export function isAccumulator({ kind }: Benefit): boolean {
  return kind === BENEFIT_KINDS.deductible || kind === BENEFIT_KINDS.outOfPocket;
}

export function isSameName(a: string | undefined, b: string | undefined): boolean {
  return a === b || a?.trim().toUpperCase() === b?.trim().toUpperCase();
}
