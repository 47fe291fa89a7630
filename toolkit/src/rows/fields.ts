/** Typed data as the values of a row. */
import type { DateRange } from "@x12-sdk/runtime";
import { CODE_SETS } from "../generated/jobs/codes.js";

export interface Named {
  readonly organizationName?: string;
  readonly lastName?: string;
  readonly firstName?: string;
}

export interface Period {
  readonly from?: string;
  readonly to?: string;
}

interface Procedure {
  readonly qualifier?: string;
  readonly code?: string;
  readonly modifiers?: readonly string[];
}

export function joined(
  values: readonly (string | number | undefined)[] | undefined,
  separator = " ",
): string | undefined {
  let text = "";
  for (const value of values ?? []) if (value !== undefined && value !== "") text += text ? separator + value : value;
  return text || undefined;
}

/** `1L G4400; CE GOLD` */
export function identifiersText(ids: readonly { qualifier?: string; id?: string }[] = []): string | undefined {
  return joined(
    ids.map(({ qualifier, id }) => joined([qualifier, id])),
    "; ",
  );
}

export function nameOf({ organizationName, lastName, firstName }: Named = {}): string | undefined {
  return joined([organizationName ?? lastName, firstName], ", ");
}

export function periodOf(date: DateRange | string | undefined): Period {
  return typeof date === "object" ? date : { from: date, to: date };
}

export function serviceDates({ from, to }: Period): Record<"serviceStartDate" | "serviceEndDate", string | undefined> {
  return { serviceStartDate: from, serviceEndDate: to };
}

export function patientName(patient: Named = {}): Record<"patientLastName" | "patientFirstName", string | undefined> {
  return { patientLastName: patient.lastName ?? patient.organizationName, patientFirstName: patient.firstName };
}

/** A line that has only a revenue code carries it in the procedure's place. */
export function serviceCodes(line: {
  readonly procedure?: Procedure;
  readonly revenueCode?: string;
}): Record<"procedureCode" | "modifiers" | "revenueCode", string | undefined> {
  const { qualifier, code, modifiers } = line.procedure ?? {};
  const isRevenue = qualifier === CODE_SETS.revenue && (line.revenueCode ?? code) === code;
  return {
    procedureCode: isRevenue ? undefined : code,
    modifiers: joined(modifiers),
    revenueCode: isRevenue ? code : line.revenueCode,
  };
}

/** `{ ...a, ...b }`. V8 is slow to add fields to an object that began as a spread, and makes a new shape for each. */
export function merged<Values extends object>(a: Values, b: NoInfer<Partial<Values>>): Values {
  return Object.assign({}, a, b);
}
