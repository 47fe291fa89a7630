/**
 * The one definition of what can be wrong with a value of each type, as a sum of the bits below. The fast paths go on
 * only with 0, and transaction/value-issues.ts puts each bit into words.
 */
import { fromWireDate, type DateRange, type WireFormat } from "./dates.js";
import { countDigits } from "./decimal.js";

export const TOO_SHORT = 1;
export const TOO_LONG = 2;
export const ONLY_SPACES = 4;
/** Spaces at the end, beyond those that make up the minimum length. */
export const TRAILING_SPACES = 8;
export const PADDED_CODE = 16;
export const LOWERCASE_CODE = 32;
export const NOT_A_NUMBER = 64;
export const TOO_LARGE = 128;
export const LEADING_ZEROS = 256;

const SPACE = 32;
const ZERO = 48;
const LOWERCASE_A = 97;
/** No integer with this many characters is too large. */
const SAFE_LENGTH = 15;

function lengthFaults(length: number, min: number, max: number): number {
  return length < min ? TOO_SHORT : length > max ? TOO_LONG : 0;
}

export function textFaults(text: string, min: number, max: number): number {
  const faults = lengthFaults(text.length, min, max);
  if (faults !== 0 || text.charCodeAt(text.length - 1) !== SPACE) return faults;
  return text.trim() === "" ? ONLY_SPACES : text.length > min ? TRAILING_SPACES : 0;
}

/** For a code from a list that the guide does not hold. */
export function codeFaults(text: string, min: number, max: number): number {
  const faults = textFaults(text, min, max);
  for (let at = 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character > SPACE && character < LOWERCASE_A) continue;
    return faults | (text === text.trim() ? 0 : PADDED_CODE) | (text === text.toUpperCase() ? 0 : LOWERCASE_CODE);
  }
  return faults;
}

export function numberFaults(text: string, min: number, max: number, mayHavePoint: boolean): number {
  const digits = countDigits(text, mayHavePoint);
  return digits === 0 ? NOT_A_NUMBER : lengthFaults(digits, min, max);
}

export function integerFaults(text: string, min: number, max: number): number {
  const faults = numberFaults(text, min, max, false);
  if (text.length > SAFE_LENGTH && !Number.isSafeInteger(Number(text))) return faults | TOO_LARGE;
  return faults === 0 && text.length > min && text.charCodeAt(0) === ZERO ? LEADING_ZEROS : faults;
}

/** A date or time has one fault, which is not to be one. It then has no value. */
export function dateOf(text: string, format: WireFormat, max: number): string | DateRange | undefined {
  return text.length <= max ? fromWireDate(text, format) : undefined;
}
