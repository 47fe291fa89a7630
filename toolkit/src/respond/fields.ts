/** Helpers for data that is on its way to being checked. */
import { formatDecimal, isDecimal, negateDecimal, sumDecimals } from "@x12-sdk/runtime";
import type { Decimal, DecimalInput } from "@x12-sdk/runtime";

/** Only the fields that hold something, so that spreading them erases no default. */
export function given<Data extends object>(data: Data | undefined): Partial<Data> {
  const entries = Object.entries(data ?? {}).filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(entries) as Partial<Data>;
}

/** What is not a number counts as zero here. The check of the result reports it, with its path. */
export function sum(amounts: readonly (DecimalInput | null | undefined)[]): Decimal {
  return formatDecimal(sumDecimals(amounts.map(String).filter(isDecimal)), 2);
}

export function negated(amount: DecimalInput | null | undefined): Decimal {
  return formatDecimal(negateDecimal(sum([amount])), 2);
}
