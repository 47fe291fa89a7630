import type { Delimiters } from "../delimiters.js";
import type { Cell, SegmentPlan, SyntaxPlace } from "../plan/segment-plan.js";
import { isSatisfied } from "../transaction/syntax-check.js";

/** The values of the segment being written, in their order on the wire. */
export class SegmentCells {
  readonly cells: Cell[] = [];
  readonly texts: string[] = [];
  count = 0;
  /** A bit for each element that has a value. Element 32 shares that of element 0, and so on. */
  private elementBits = 0;

  constructor(private readonly delimiters: Delimiters) {}

  clear(): void {
    this.count = this.elementBits = 0;
  }

  set(cell: Cell, text: string): void {
    if (text.length === 0) return;
    const { cells, texts } = this;
    let at = this.count++;
    for (; at > 0 && cells[at - 1]!.order > cell.order; at--) {
      cells[at] = cells[at - 1]!;
      texts[at] = texts[at - 1]!;
    }
    cells[at] = cell;
    texts[at] = text;
    this.elementBits |= 1 << cell.element;
  }

  /** Whether the values keep X12's conditions between elements. */
  keepsSyntax({ syntax }: SegmentPlan): boolean {
    for (let index = 0; index < syntax.length; index++) {
      const { kind, places, elementBits } = syntax[index]!;
      if ((elementBits & this.elementBits) === 0 && kind !== "atLeastOne") continue;
      let given = 0;
      for (let at = 0; at < places.length; at++) if (this.has(places[at]!)) given++;
      if (!isSatisfied(kind, given, places.length, given > 0 && this.has(places[0]!))) return false;
    }
    return true;
  }

  private has({ cell, element, isWhole }: SyntaxPlace): boolean {
    for (let at = this.count - 1; at >= 0 && this.cells[at]!.element >= element; at--) {
      const each = this.cells[at]!;
      if (each === cell || (isWhole && each.element === element && each.repetition <= 1)) return true;
    }
    return false;
  }

  /** The separators before a value that lie inside its element. */
  separatorsBefore(at: number): string {
    const { element, repetition, component } = this.cells[at]!;
    const previous = at > 0 && this.cells[at - 1]!.element === element ? this.cells[at - 1] : undefined;
    const isNextRepetition = previous !== undefined && previous.repetition !== repetition;
    let text = isNextRepetition ? (this.delimiters.repetition ?? "^") : "";
    for (let reached = previous && !isNextRepetition ? previous.component : 1; reached < component; reached++)
      text += this.delimiters.component;
    return text;
  }

  toElements(id: string): string[] {
    const elements = [id];
    for (let at = 0; at < this.count; at++) {
      const { element } = this.cells[at]!;
      while (elements.length <= element) elements.push("");
      elements[element] += this.separatorsBefore(at) + this.texts[at]!;
    }
    return elements;
  }
}
