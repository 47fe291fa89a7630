import type { RawSegment } from "../types/segment.js";
import { listWords } from "../path.js";
import type { Cell, SegmentPlan, Slot } from "../plan/segment-plan.js";
import type { Data } from "../types/data.js";
import { toWireDate, type WireFormat } from "../values/dates.js";
import { decimalFromNumber } from "../values/decimal.js";
import { codeFaults, dateOf, integerFaults, numberFaults, textFaults } from "../values/faults.js";
import { withItem } from "../transaction/frame.js";
import { compute, type ComputeScope } from "./compute.js";
import type { Escaper } from "./escaping.js";
import { slotsOf } from "./field-sets.js";
import { hasAny, isGiven, type InputCheck } from "./input-check.js";
import { SegmentCells } from "./segment-cells.js";
import type { Trial } from "./trial.js";

const ISO_EXAMPLES: Record<WireFormat, string> = {
  D8: 'a date such as "2026-03-02"',
  D6: 'a date such as "2026-03-02", from 1970 to 2069',
  RD8: 'a range such as { from: "2026-03-02", to: "2026-03-04" }',
  DT: 'a date and time such as "2026-03-02T09:30"',
  TM: 'a time such as "09:30"',
  time: 'a time such as "09:30"',
};

/**
 * Turns typed data into a segment's elements, and gives each value back as a reader would. It reports only what cannot
 * be seen in the elements afterward. What the reader would report, it only counts.
 */
export class SegmentEncoder {
  readonly derived = { levelId: "", parentId: "", hasChildren: "" };
  /** Whether to put together the data that a reader would make. Only checks on that data need it. */
  keepsData = true;
  private plan!: SegmentPlan;
  private readonly cells: SegmentCells;
  private plain = true;
  /** The lines of a claim mostly have one date. */
  private lastDate: { value: unknown; format: WireFormat; max: number; text: string; read: unknown } | undefined;

  constructor(
    private readonly input: InputCheck,
    private readonly escaper: Escaper,
    readonly scope: ComputeScope,
  ) {
    this.cells = new SegmentCells(escaper.delimiters);
  }

  begin(plan: SegmentPlan): void {
    this.plan = plan;
    this.cells.clear();
    this.plain = true;
  }

  /** Off trial, the reader checks the segment. */
  finish(): RawSegment {
    const elements = this.cells.toElements(this.plan.id);
    return { elements, delimiters: this.escaper.delimiters, line: 0, column: 0, plain: this.plain };
  }

  finishOnTrial({ out }: Trial): void {
    const { cells, plan } = this;
    if (cells.count === 0 || !cells.keepsSyntax(plan) || !out.add(plan.id, cells)) this.input.fail();
  }

  /** A group that is an object of its own, or one plain value. */
  group(slot: Slot, value: unknown): unknown {
    if (slot.isPlain) {
      let read: unknown;
      for (let at = 0; at < slot.slots.length; at++) {
        const member = slot.slots[at]!;
        if (member.kind === "field") read = this.field(member, value) ?? this.input.fail();
        else this.constant(member);
      }
      return read;
    }
    const data = this.input.object(value) ?? {};
    return this.fillSome(slotsOf(slot, data, this.input), data, {});
  }

  /** One of a list's items. */
  item(slot: Slot, value: unknown): unknown {
    if (isGiven(value)) return this.group(slot, value);
    return this.input.fault("data-type", undefined, "must have a value. Remove empty items.");
  }

  /** Bindings whose fields lie in `data`, perhaps among others. */
  fill(slots: readonly Slot[], data: Data, into: Data): void {
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at]!;
      if (slot.kind === "field") {
        this.keep(into, slot.name!, this.field(slot, data[slot.name!]));
      } else if (slot.kind === "choice") this.choice(slot, data, into);
      else if (slot.kind === "group" || slot.kind === "list") this.nested(slot, data, into);
      else this.constant(slot);
    }
  }

  /** For bindings that a reader would not see if they had no value at all. */
  fillSome(slots: readonly Slot[], data: Data, into: Data): Data {
    const { count } = this.cells;
    this.fill(slots, data, into);
    if (this.cells.count === count) this.input.fail();
    return into;
  }

  keep(into: Data, name: string, read: unknown): void {
    if (this.keepsData && read !== undefined) into[name] = read;
  }

  private nested(slot: Slot, data: Data, into: Data): void {
    const { name, kind } = slot;
    if (!name) {
      if (kind === "group" && (slot.required || hasAny(data, slot.names))) this.fillSome(slot.slots, data, into);
    } else if (isGiven(data[name])) {
      this.input.enter(name);
      const read = kind === "list" ? this.list(slot, this.input.array(data[name])) : this.group(slot, data[name]);
      this.keep(into, name, read);
      this.input.leave();
    } else if (slot.required) this.input.fail();
  }

  private list({ slots, cell }: Slot, values: readonly unknown[]): unknown {
    const { input } = this;
    if (values.length > slots.length) {
      const predicate = `has room for ${slots.length}, and was given ${values.length}.`;
      input.fault("data-too-many", undefined, predicate, { element: cell.ref });
    }
    if (values.length > 1 && cell.repetition > 0 && !this.escaper.delimiters.repetition) input.fail();
    let read: unknown[] | undefined;
    for (let index = 0; index < values.length && index < slots.length; index++) {
      input.enter(index);
      const item = this.item(slots[index]!, values[index]);
      if (this.keepsData) read = withItem(read, item);
      input.leave();
    }
    return read;
  }

  private constant({ cell, preset, derived, required, codes }: Slot): void {
    const text = preset ?? this.derived[derived!];
    this.cells.set(cell, text);
    if (derived && (required || text !== "")) this.check(cell, text, codes);
  }

  private field(slot: Slot, given: unknown): unknown {
    const { cell, name, qualifier, formats } = slot;
    const value = isGiven(given) ? given : (slot.preset ?? (slot.compute && compute(slot.compute, this.scope)));
    if (value === undefined) {
      if (slot.required) this.input.fail();
      return undefined;
    }
    if (formats) return this.date(slot, formats, value);
    const read = this.put(cell, name, value, slot.codes);
    if (read !== undefined && qualifier) this.cells.set(qualifier, slot.qualifierCode!);
    return read;
  }

  private date(slot: Slot, formats: readonly WireFormat[], value: unknown): unknown {
    const { cell, qualifier, qualifierCode, codes } = slot;
    const { max } = cell.definition;
    for (let at = 0; at < formats.length; at++) {
      const format = formats[at]!;
      let date = this.lastDate;
      if (!date || date.value !== value || date.format !== format || date.max !== max) {
        const text = toWireDate(value, format);
        if (text === undefined) continue;
        date = { value, format, max, text, read: dateOf(text, format, max) };
        // A range is an object, which its owner may change.
        if (typeof value === "string") this.lastDate = date;
      }
      this.cells.set(cell, date.text);
      if (qualifier) this.cells.set(qualifier, qualifierCode ?? format);
      return (codes ? undefined : date.read) ?? this.input.fail();
    }
    return this.refuseDate(slot, formats, value);
  }

  private refuseDate(
    { cell, name, qualifier, qualifierCode }: Slot,
    formats: readonly WireFormat[],
    value: unknown,
  ): undefined {
    const hasZone = [value, (value as Data).from, (value as Data).to].some(isMoment);
    const advice = hasZone ? " To have a Date or timestamp converted, tidy it with a timeZone." : "";
    const predicate = `must be ${listWords(formats.map((format) => ISO_EXAMPLES[format]))}.${advice}`;
    this.input.fault("data-type", name, predicate, {
      element: cell.ref,
      value: typeof value === "string" ? value : undefined,
    });
    if (typeof value === "string" && this.put(cell, name, value) !== undefined && qualifier)
      this.cells.set(qualifier, qualifierCode ?? formats[0]!);
    return undefined;
  }

  private choice(
    { cell, qualifier, qualifierCodes, options, otherwise, required }: Slot,
    data: Data,
    into: Data,
  ): void {
    let chosen: (typeof options)[number] | undefined;
    for (let at = 0; at < options.length; at++) {
      const option = options[at]!;
      if (!isGiven(data[option.name])) continue;
      if (chosen) this.input.fault("data-conflict", option.name, `cannot be given together with ${chosen.name}.`);
      else chosen = option;
    }
    const stated = otherwise && isGiven(data[otherwise]) ? data[otherwise] : undefined;
    if (!chosen) {
      if (required || (otherwise && stated === undefined)) this.input.fail();
      if (stated !== undefined) this.keep(into, otherwise!, this.put(qualifier!, otherwise, stated, qualifierCodes));
      return;
    }
    if (stated !== undefined && stated !== chosen.code) {
      this.input.fault("data-conflict", otherwise, `must be ${chosen.code} when ${chosen.name} is given, or left out.`);
    }
    const read = this.put(cell, chosen.name, data[chosen.name]);
    this.keep(into, chosen.name, read);
    if (read !== undefined) this.cells.set(qualifier!, chosen.code);
  }

  /** Nothing if the value cannot be written. */
  private put(cell: Cell, name: string | undefined, value: unknown, codes?: ReadonlySet<string>): unknown {
    const isInteger = cell.definition.type === "integer";
    let text: string | undefined;
    if (typeof value !== "string") text = this.number(cell, name, value);
    // A trial looks at the characters as it copies them.
    else text = this.input.isQuiet && !isInteger ? value : this.text(cell, name, value);
    if (text === undefined) return undefined;
    this.cells.set(cell, text);
    this.check(cell, text, codes);
    return isInteger && !codes ? +text : text;
  }

  private check({ definition: { type, min, max } }: Cell, text: string, codes: ReadonlySet<string> | undefined): void {
    let faults: number;
    if (codes) faults = codes.has(text) ? 0 : 1;
    else if (type === "text") faults = textFaults(text, min, max);
    else if (type === "code") faults = codeFaults(text, min, max);
    else faults = type === "integer" ? integerFaults(text, min, max) : numberFaults(text, min, max, type === "decimal");
    if (faults !== 0) this.input.fail();
  }

  private text(cell: Cell, name: string | undefined, value: string): string {
    const { escaper, input } = this;
    if (cell.definition.type === "integer")
      input.fault("data-type", name, "must be a number.", { element: cell.ref, value });
    if (escaper.isOrdinary(value)) return value;
    this.plain = false;
    const clean = escaper.clean(value);
    if (clean === value) return value;
    const details = { element: cell.ref, value };
    if (escaper.policy === "replace") {
      input.fault("data-delimiter-replaced", name, "held a delimiter or line break, which became a space.", details);
    } else {
      const advice = /[\r\n]/.test(value) ? '"replace"' : '"replace" or "pick"';
      const predicate = `holds a delimiter or line break, which X12 cannot escape. Remove it, or set onDelimiter to ${advice}.`;
      input.fault("data-delimiter", name, predicate, details);
    }
    return clean.trimEnd();
  }

  private number({ definition, ref }: Cell, name: string | undefined, value: unknown): string | undefined {
    const isNumeric = definition.type !== "text" && definition.type !== "code";
    const text = isNumeric && typeof value === "number" ? decimalFromNumber(value) : undefined;
    if (text !== undefined) return definition.type === "decimal" ? text : text.padStart(definition.min, "0");
    const predicate = !isNumeric
      ? "must be a string."
      : definition.type !== "decimal"
        ? "must be a whole number."
        : `must be a decimal string such as "125.10"${typeof value === "number" ? ": this number is not exact" : ""}.`;
    this.input.fault("data-type", name, predicate, {
      element: ref,
      value: typeof value === "object" ? undefined : String(value),
    });
    return undefined;
  }
}

function isMoment(value: unknown): boolean {
  return value instanceof Date ? !Number.isNaN(+value) : typeof value === "string" && /:\d\d.*[Z+-]/.test(value);
}
