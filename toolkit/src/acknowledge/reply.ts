/** An acknowledgment echoes values from a file that may be broken in any way, and must itself be valid. */
import {
  isRealDate,
  lazyItems,
  type Delimiters,
  type GroupFields,
  type GroupHeader,
  type InterchangeFields,
  type InterchangeHeader,
} from "@x12-sdk/runtime";
import { usableDelimiters } from "@x12-sdk/runtime/v1";
import { ID_QUALIFIERS } from "../generated/envelope.js";
import { UNKNOWN_CODES } from "../generated/jobs/codes.js";

/** What the caller may say about the acknowledgment's own envelope. By default it mirrors the input's. */
export type ReplyOptions = Partial<
  Pick<
    InterchangeFields,
    "sender" | "receiver" | "senderQualifier" | "receiverQualifier" | "controlNumber" | "date" | "time"
  >
>;

export const UNKNOWN = "UNKNOWN";
/** Printable ASCII, with no space at either end. */
const PRINTABLE = /^(?! )[ -~]*[!-~]$/;

/** Makes text safe for the reply to one interchange. */
export class Echo {
  /** The input's own, where they will do: any value that the input could hold can then be echoed unchanged. */
  readonly delimiters: Delimiters;

  constructor(received: Delimiters | undefined) {
    this.delimiters = usableDelimiters(received);
  }

  /** The value as near as it can be written, or nothing if too little is left. */
  text(value: unknown, max: number, min = 1): string | undefined {
    if (typeof value !== "string") return undefined;
    const reserved: string[] = Object.values(this.delimiters);
    if (value.length <= max && PRINTABLE.test(value) && !reserved.some((each) => value.includes(each)))
      return value.length >= min ? value : undefined;
    const characters = [
      ...value
        .slice(0, max * 2)
        .normalize("NFD")
        .replace(/\p{M}/gu, ""),
    ];
    const text = characters.map((each) => (each < " " || each > "~" || reserved.includes(each) ? " " : each)).join("");
    const fitted = text.trimStart().slice(0, max).trimEnd();
    return fitted.length >= min ? fitted : undefined;
  }

  /** The value if it can be written just as it is. */
  exact(value: unknown, max: number): string | undefined {
    return this.text(value, max) === value ? (value as string | undefined) : undefined;
  }
}

export function matching(value: unknown, pattern: RegExp): string | undefined {
  return typeof value === "string" && pattern.test(value) ? value : undefined;
}

/** An array whose items are made while it is written. */
export function lazily<Item>(items: Iterable<Item>): Item[] {
  return [lazyItems(items) as Item];
}

export function realDate(value: unknown): string | undefined {
  return isRealDate(value) ? value : undefined;
}

/** Gives each interchange that is written a control number of its own. */
export class ControlNumbers {
  private last: number | undefined;

  constructor(private readonly first: number | string | undefined) {}

  next(received: string | undefined): number {
    const start = Number(this.first ?? matching(received, /^\d{1,9}$/) ?? 1);
    return (this.last = this.last === undefined ? start : (this.last + 1) % 1e9);
  }
}

export function replyInterchange(
  received: InterchangeHeader,
  firstGroup: GroupHeader | undefined,
  echo: Echo,
  numbers: ControlNumbers,
  options: ReplyOptions,
): InterchangeFields {
  const qualifier = (code: string | undefined): string =>
    code && ID_QUALIFIERS.includes(code) ? code : UNKNOWN_CODES.idQualifier;
  return {
    sender: options.sender ?? echo.text(received.receiver ?? firstGroup?.receiver, 15) ?? UNKNOWN,
    receiver: options.receiver ?? echo.text(received.sender ?? firstGroup?.sender, 15) ?? UNKNOWN,
    senderQualifier: options.senderQualifier ?? qualifier(received.receiverQualifier),
    receiverQualifier: options.receiverQualifier ?? qualifier(received.senderQualifier),
    controlNumber: numbers.next(received.controlNumber),
    // What did not say that it is production is not answered as if it were.
    usage: received.usage ?? "test",
    date: options.date,
    time: options.time,
    delimiters: echo.delimiters,
  };
}

export function replyGroup(received: GroupHeader, reply: InterchangeFields, echo: Echo): GroupFields {
  return {
    sender: echo.text(received.receiver, 15, 2) ?? echo.text(reply.sender, 15, 2) ?? UNKNOWN,
    receiver: echo.text(received.sender, 15, 2) ?? echo.text(reply.receiver, 15, 2) ?? UNKNOWN,
  };
}
