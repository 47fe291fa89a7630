/** Checks on the caller's objects, which no type checker may have seen. */
import type { Data } from "../types/data.js";
import { nearest } from "../nearest.js";
import type { IssueDetails, SyntaxRuleId } from "../syntax-rules.js";

/** JSON and databases say "none" in all these ways. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && value !== "" && !(Array.isArray(value) && value.length === 0);
}

export function hasAny(data: Data, names: readonly string[]): boolean {
  for (const name of names) if (isGiven(data[name])) return true;
  return false;
}

/** Knows where in the caller's data the writer is, and reports what is wrong there. */
export class InputCheck {
  readonly steps: (string | number)[] = [];
  /** Set while a lifted field is written: its one value goes by the last of `steps`. */
  unnamed = false;
  /** The claim or other streamed item that is being written. */
  item: Data | undefined;
  /** Rises with everything that is wrong, whether it is reported here or left for the reader to report. */
  failures = 0;
  /** Set while a loop is written on trial, when nothing is reported. */
  isQuiet = false;

  constructor(
    private readonly report: (
      rule: SyntaxRuleId,
      message: string,
      steps: (string | number)[],
      details: IssueDetails,
    ) => void,
  ) {}

  /** Goes into a field or an item. A trial reports nothing, so it keeps no path. */
  enter(step: string | number): void {
    if (!this.isQuiet) this.steps.push(step);
  }

  leave(): void {
    if (!this.isQuiet) this.steps.pop();
  }

  /** `predicate` finishes a sentence whose subject is the field. */
  fault(rule: SyntaxRuleId, name: string | undefined, predicate: string, details: IssueDetails = {}): void {
    if (this.fail()) return;
    const steps = name === undefined || this.unnamed ? [...this.steps] : [...this.steps, name];
    const field = steps.findLast((step) => typeof step === "string") ?? "The data";
    const subject = typeof steps.at(-1) === "number" ? `Each of ${field}` : field;
    this.report(rule, `${subject}${details.element ? ` (${details.element})` : ""} ${predicate}`, steps, details);
  }

  /** Notes something wrong. True if that is all there is to do. */
  fail(): boolean {
    this.failures++;
    return this.isQuiet;
  }

  object(value: unknown): Data | undefined {
    if (typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date))
      return value as Data;
    this.fault("data-type", undefined, "must be an object.");
    return undefined;
  }

  array(value: unknown, name?: string): readonly unknown[] {
    if (Array.isArray(value)) return value;
    if (isGiven(value)) this.fault("data-type", name, "must be an array, even for one item.");
    return [];
  }

  fields(data: Data, known: readonly string[]): void {
    for (const name in data) if (!known.includes(name)) this.unknown(data, name, known);
  }

  unknown(data: Data, name: string, known: Iterable<string>): void {
    if (data[name] === undefined || this.fail()) return;
    const guess = nearest(name, [...known]);
    const message =
      name === "unplaced"
        ? "These values did not fit any field when the file was read. Move them into fields, or remove them."
        : `There is no such field here. ${guess ? `Did you mean ${guess}?` : "Remove it."}`;
    this.report("data-unknown-field", message, [...this.steps, name], {});
  }
}
