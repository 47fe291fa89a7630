import type { Delimiters } from "../delimiters.js";
import type { Escaper } from "./escaping.js";
import type { SegmentCells } from "./segment-cells.js";

/** The text of a loop on trial. It takes only ASCII, since copying bytes is far cheaper than joining short strings. */
export class TrialText {
  readonly delimiters: Delimiters;
  private bytes = new Uint8Array(1 << 12);
  private length = 0;
  private readonly endsInAscii: boolean;
  private readonly decoder = new TextDecoder();

  constructor(
    private readonly escaper: Escaper,
    /** What follows each segment. */
    readonly ending: string,
  ) {
    this.delimiters = escaper.delimiters;
    this.endsInAscii = !/[\x80-\uffff]/.test(ending);
  }

  clear(): void {
    this.length = 0;
  }

  /** False if a value is not ordinary. The text is then of no use. */
  add(id: string, values: SegmentCells): boolean {
    const { bytes } = this;
    const { ordinary } = this.escaper;
    const separator = this.delimiters.element.charCodeAt(0);
    let end = copy(id, bytes, this.length);
    for (let at = 0, element = 0; at < values.count; at++) {
      const cell = values.cells[at]!;
      const text = values.texts[at]!;
      for (; element < cell.element; element++) bytes[end++] = separator;
      if (cell.component > 1 || cell.repetition > 1) end = copy(values.separatorsBefore(at), bytes, end);
      for (let place = 0; place < text.length; place++) {
        const code = text.charCodeAt(place);
        if (code > 127 || ordinary[code] === 0) return false;
        bytes[end++] = code;
      }
    }
    end = copy(this.ending, bytes, end);
    if (end <= bytes.length) {
      this.length = end;
      return this.endsInAscii;
    }
    // What was written past the end was dropped.
    this.bytes = new Uint8Array(2 * end);
    this.bytes.set(bytes);
    return this.add(id, values);
  }

  toString(): string {
    return this.decoder.decode(this.bytes.subarray(0, this.length));
  }
}

function copy(text: string, bytes: Uint8Array, start: number): number {
  for (let at = 0; at < text.length; at++) bytes[start + at] = text.charCodeAt(at);
  return start + text.length;
}
