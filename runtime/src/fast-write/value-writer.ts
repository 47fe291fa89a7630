import type { Data } from "../read/segment-decoder.js";
import { fromWireDate, toWireDate, type WireFormat } from "../values/dates.js";
import { countDigits, decimalFromNumber } from "../values/decimal.js";
import { compute, type ComputeScope } from "../write/compute.js";
import type { Action } from "./forms.js";
import type { SegmentText } from "./segment-text.js";

const SPACE = 32;
const ZERO = 48;
const LOWER_CASE = 97;
const EXACT_DIGITS = 15;

/** Writes a value, and gives it as a reader would: nothing if anything is wrong with it. */
export function writeValue(out: SegmentText, action: Action, given: unknown, scope: ComputeScope): Data[string] {
  const { slot, codes, type, min, max } = action;
  const value = given ?? slot.preset ?? compute(slot.compute!, scope);
  if (slot.formats !== undefined) return writeDate(out, action, slot.formats, value);
  const isText = type === "text" || type === "code";
  let text: string | undefined;
  if (typeof value === "string") text = type === "integer" ? undefined : value;
  else if (typeof value === "number" && !isText) text = decimalFromNumber(value);
  if (text === undefined) return undefined;
  if (text.length < min && typeof value === "number" && type !== "decimal") text = text.padStart(min, "0");
  if (action.isWritten) out.put(action.cell, text);

  if (codes !== undefined) return codes.has(text) ? text : undefined;
  const length = isText ? text.length : countDigits(text, type === "decimal");
  if (length === 0 || length < min || length > max) return undefined;
  if (isText)
    return text.charCodeAt(length - 1) === SPACE || (type === "code" && hasLowerCase(text)) ? undefined : text;
  if (type !== "integer") return text;
  return length > EXACT_DIGITS || (text.length > min && text.charCodeAt(0) === ZERO) ? undefined : +text;
}

/** The lines of a claim mostly have one date. */
let last = { value: "", format: "", text: "", read: undefined as unknown };

function writeDate(out: SegmentText, action: Action, formats: readonly WireFormat[], value: unknown): unknown {
  const { slot, cell } = action;
  for (let index = 0; index < formats.length; index++) {
    const format = formats[index]!;
    const isKnown = format === last.format && value === last.value;
    const text = isKnown ? last.text : toWireDate(value, format);
    if (text === undefined) continue;
    const read = isKnown ? last.read : fromWireDate(text, format);
    if (!isKnown && typeof value === "string") last = { value, format, text, read };
    // A qualifier that is always the same has an action of its own.
    if (action.isWritten && formats.length > 1) out.put(slot.qualifier!, format);
    if (action.isWritten) out.put(cell, text);
    return text.length > action.max || slot.codes ? undefined : read;
  }
  return undefined;
}

function hasLowerCase(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >= LOWER_CASE) return true;
  return false;
}
