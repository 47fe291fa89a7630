import { isUnseen } from "./look-alikes.js";

const NO_BREAK_SPACE = 160;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const BYTE_ORDER_MARK = 0xfeff;

/** The answer of a step that cannot decide until more input has come. */
export const MORE = Symbol();
export type More = typeof MORE;

/** Unread text shorter than this is looked at again after every chunk. */
const SHORT = 1024;
/** Longer than any text. As a mask it makes -1 into itself. */
const FAR = 2 ** 30 - 1;

/** The text that has not been read yet, and its place in the input. */
export class Cursor {
  text = "";
  at = 0;
  line = 1;
  ended = false;
  /** How much text came before `text`. */
  offset = 0;
  /** How many line feeds and carriage returns it has passed. */
  breaks = 0;
  private nextFeed = -1;
  private nextReturn = -1;
  private lineStart = 0;
  private afterReturn = -1;
  private pending: string[] = [];
  private pendingLength = 0;

  get column(): number {
    return this.offset + this.at - this.lineStart + 1;
  }

  append(text: string): void {
    if (text) this.pending.push(text);
    this.pendingLength += text.length;
  }

  /** Takes in what was appended. Long unread text must double first, which keeps tiny chunks linear. */
  refill(last: boolean): boolean {
    const unread = this.text.length - this.at;
    if (this.ended || (!last && this.pendingLength < (unread < SHORT ? 1 : unread))) return false;
    // Joined, not added: the engine reads a flat string much faster than a concatenation.
    this.text = [this.text.slice(this.at), ...this.pending].join("");
    this.offset += this.at;
    this.at = this.pendingLength = 0;
    this.nextFeed = this.nextReturn = -1;
    this.pending = [];
    this.ended = last;
    return true;
  }

  /** Exactly so many characters, or all that the input has left. */
  peek(length: number): string | More {
    return this.ended || this.at + length <= this.text.length ? this.text.slice(this.at, this.at + length) : MORE;
  }

  /** Moves over one character, whose code the caller has read. */
  step(code: number): void {
    const after = this.offset + ++this.at;
    if (code === LINE_FEED || code === CARRIAGE_RETURN) {
      if (code === CARRIAGE_RETURN || this.afterReturn !== after - 1) this.line++;
      if (code === CARRIAGE_RETURN) this.afterReturn = after;
      this.lineStart = after;
      this.breaks++;
    } else if (code === BYTE_ORDER_MARK) this.lineStart++;
  }

  /** Where the next line break is in `text`: far past its end if there is none. */
  nextBreak(): number {
    const { text, at } = this;
    if (this.nextFeed < at) this.nextFeed = text.indexOf("\n", at) & FAR;
    if (this.nextReturn < at) this.nextReturn = text.indexOf("\r", at) & FAR;
    return Math.min(this.nextFeed, this.nextReturn);
  }

  /** Goes to the start of a segment, over text whose lines the caller has counted. `runtime/v1` promises it. */
  jump(at: number, line: number, lineStart: number): void {
    this.at = at;
    this.line = line;
    this.lineStart = this.offset + lineStart;
  }

  moveTo(end: number): void {
    while (this.at < end) this.step(this.text.charCodeAt(this.at));
  }
}

export function unwrap(text: string): string {
  return text.replace(/[\r\n]/g, "");
}

export function isLineBreak(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

/** Spaces, control characters and invisible ones: what may fill the room between segments. */
export function isPadding(code: number): boolean {
  return code <= 32 || (code >= NO_BREAK_SPACE && isUnseen(String.fromCharCode(code)));
}
