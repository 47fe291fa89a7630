/** A claim's lines, as much of them as CMS's edits look at. */
import type * as Institutional from "@x12-sdk/837i";
import type * as Professional from "@x12-sdk/837p";
import { isDecimal, isRealDate, type DateRange, type Decimal } from "@x12-sdk/runtime";
import type { RuleScope } from "@x12-sdk/runtime/v1";
import { CODE_SETS, FREQUENCIES, HOSPITAL_OUTPATIENT_BILLS, UNITS } from "../../generated/jobs/codes.js";

/** CMS has tables for practitioners, for equipment suppliers, and for hospitals' outpatients. */
export type Setting = "practitioner" | "supplier" | "hospital";

export interface Service extends DateRange {
  /** In the claim's `serviceLines`. */
  readonly index: number;
  readonly code: string;
  readonly modifiers: readonly string[];
  /** Absent for minutes, and for a value that is no number. */
  readonly units: Decimal | undefined;
  /** Equal for lines of one provider and the same dates. */
  readonly visit: string;
}

type Line = Pick<
  Professional.ServiceLine | Institutional.ServiceLine,
  "procedure" | "units" | "unitOfMeasure" | "serviceDate" | "renderingProvider"
>;

/** Any of it may be missing in a damaged claim. */
type Claim = Partial<
  Pick<Institutional.Claim, "frequency" | "facilityType" | "statementPeriod" | "renderingProvider"> &
    Record<keyof Pick<Institutional.Claim, "serviceLines">, readonly Partial<Line>[]>
>;

/** The tables that apply: none to a void or an inpatient stay. */
export function settingsOf(scope: RuleScope): Setting[] {
  const { frequency, facilityType } = scope.data as Claim;
  if (frequency === FREQUENCIES.void) return [];
  if (facilityType === undefined) return ["practitioner", "supplier"];
  return HOSPITAL_OUTPATIENT_BILLS.includes(facilityType) ? ["hospital"] : [];
}

/** The lines that have a CPT or HCPCS code and real dates. */
export function servicesOf(scope: RuleScope): Service[] {
  const claim = scope.data as Claim;
  return (claim.serviceLines ?? []).flatMap((line, index) => {
    const { qualifier = CODE_SETS.procedures, code, modifiers = [] } = line.procedure ?? {};
    const when = line.serviceDate ?? claim.statementPeriod;
    const { from, to } = typeof when === "object" ? when : { from: when, to: when };
    if (qualifier !== CODE_SETS.procedures || code === undefined || !isRealDate(from) || !isRealDate(to) || to < from)
      return [];
    const provider = claim.facilityType ? undefined : (line.renderingProvider ?? claim.renderingProvider)?.npi;
    const units = line.unitOfMeasure !== UNITS.minutes && isDecimal(line.units) ? line.units : undefined;
    return { index, code, modifiers, units, from, to, visit: [from, to, provider].join() };
  });
}

/** A spreadsheet drops the leading zeros of a CPT code. */
export function fullCode(code: string): string {
  return /^\d+$/.test(code) ? code.padStart(5, "0") : code.toUpperCase();
}
