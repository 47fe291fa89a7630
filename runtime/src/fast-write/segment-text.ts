import type { Delimiters } from "../delimiters.js";
import type { Cell, SegmentPlan, SyntaxPlace } from "../plan/segment-plan.js";
import { isSatisfied } from "../read/syntax-check.js";

/** More than an id and the separators before any one value take. */
const ROOM = 1024;

/** Makes the text of one loop, a value at a time. Copying ASCII is far cheaper than joining short strings. */
export class SegmentText {
  /** False once a segment or a value has turned out to be anything but sound. */
  isSound = true;
  segments = 0;
  private bytes = new Uint8Array(4 * ROOM);
  private length = 0;
  /** Where the last value of the segment in hand stands. `order` is 0 before the first. */
  private order = 0;
  private element = 0;
  private repetition = 1;
  private component = 1;
  /** A bit for each element that has a value, and for each component of each element's first repetition. */
  private given = 0;
  private readonly givenComponents = new Int32Array(32);
  private readonly isOrdinary = new Uint8Array(128).fill(1, 32, 127);
  private readonly elementCode: number;
  private readonly componentCode: number;
  private readonly repetitionCode: number;
  private readonly ending: string;
  private readonly decoder = new TextDecoder();

  constructor(
    readonly delimiters: Delimiters,
    lineEnd: string,
  ) {
    const { element, component, repetition = "\0", segment } = delimiters;
    this.elementCode = element.charCodeAt(0);
    this.componentCode = component.charCodeAt(0);
    this.repetitionCode = repetition.charCodeAt(0);
    for (const each of [element, component, repetition, segment]) this.isOrdinary[each.charCodeAt(0)] = 0;
    this.ending = /[\r\n]/.test(segment) ? segment : segment + lineEnd;
  }

  begin(): void {
    this.isSound = true;
    this.segments = this.length = this.order = this.element = this.given = 0;
  }

  finish(): string {
    return this.decoder.decode(this.bytes.subarray(0, this.length));
  }

  /** Values must come in their order on the wire. */
  put(cell: Cell, text: string): void {
    if (this.length + text.length + ROOM > this.bytes.length) this.grow(text.length);
    const { bytes, isOrdinary } = this;
    let at = this.order === 0 ? this.copy(cell.segment) : this.length;
    if (cell.order <= this.order) this.isSound = false;
    this.order = cell.order;
    const isNewElement = this.element < cell.element;
    for (let left = cell.element - this.element; left > 0; left--) bytes[at++] = this.elementCode;
    if (cell.component + cell.repetition > 0) at = this.moveInside(cell, isNewElement, at);
    this.element = cell.element;
    this.given |= 1 << cell.element;
    for (let place = 0; place < text.length; place++) {
      const code = text.charCodeAt(place);
      if (code > 127 || isOrdinary[code] === 0) this.isSound = false;
      bytes[at++] = code;
    }
    this.length = at;
  }

  endSegment(plan: SegmentPlan): void {
    if (this.order === 0 || !this.keepsSyntax(plan)) this.isSound = false;
    if (this.length + this.ending.length > this.bytes.length) this.grow(this.ending.length);
    this.length = this.copy(this.ending);
    this.order = this.element = this.given = 0;
    this.segments++;
  }

  private moveInside({ element, repetition, component }: Cell, isNewElement: boolean, at: number): number {
    const { bytes, givenComponents } = this;
    if (isNewElement) {
      this.repetition = this.component = 1;
      givenComponents[element] = 0;
    }
    if (repetition > 1 && this.repetitionCode === 0) this.isSound = false;
    for (; this.repetition < repetition; this.repetition++, this.component = 1) bytes[at++] = this.repetitionCode;
    for (; this.component < component; this.component++) bytes[at++] = this.componentCode;
    if (repetition <= 1) givenComponents[element]! |= 1 << component;
    return at;
  }

  private copy(text: string): number {
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) bytes[length + index] = text.charCodeAt(index);
    return length + text.length;
  }

  private keepsSyntax({ syntax }: SegmentPlan): boolean {
    for (let index = 0; index < syntax.length; index++) {
      const { kind, places, elements } = syntax[index]!;
      if ((elements & this.given) === 0 && kind !== "atLeastOne") continue;
      let given = 0;
      for (let place = 0; place < places.length; place++) if (this.has(places[place]!)) given++;
      if (!isSatisfied(kind, given, places.length, this.has(places[0]!))) return false;
    }
    return true;
  }

  private has({ cell, element, isWhole }: SyntaxPlace): boolean {
    if (element > 31 || (this.given & (1 << element)) === 0) return false;
    return isWhole || (cell !== undefined && (this.givenComponents[element]! & (1 << cell.component)) !== 0);
  }

  private grow(more: number): void {
    const bytes = new Uint8Array((this.length + more + ROOM) * 2);
    bytes.set(this.bytes);
    this.bytes = bytes;
  }
}
