/** These X12 releases have no escape character, so a delimiter in a value is refused, replaced or avoided. */
import { DEFAULT_DELIMITERS, type Delimiters } from "../delimiters.js";
import type { DelimiterPolicy } from "../types/document-input.js";

const ROLES = ["element", "component", "repetition", "segment"] as const;
const SPARE_DELIMITERS = "|>^`{}<\\!~*:@$%+=;\x1c\x1d\x1e\x1f";
/** Numbers, dates and padding need the rest. */
const USABLE = /^[^\0A-Za-z\d .\-\x7f-\uffff]$/;

/** A delimiter that will not do is reported, and a usable one takes its place so that the rest can still be checked. */
export function resolveDelimiters(
  given: Record<string, unknown>,
  hasRepetition: boolean,
  report: (role: string, predicate: string) => void,
): Delimiters {
  const roles = ROLES.filter((role) => hasRepetition || role !== "repetition");
  const chosen: (string | undefined)[] = [];
  for (const role of roles) {
    const value = given[role];
    const isMisplacedLineBreak = (value === "\n" || value === "\r") && role !== "segment";
    const isUsable =
      typeof value === "string" && USABLE.test(value) && !isMisplacedLineBreak && !chosen.includes(value);
    if (!isUsable && value !== undefined) {
      report(role, "must be one ASCII character with no other role: no letter, digit, space, period or hyphen.");
    }
    chosen.push(isUsable ? value : undefined);
  }
  const entries = roles.map((role, index) => {
    chosen[index] ??= [DEFAULT_DELIMITERS[role], ...SPARE_DELIMITERS].find((each) => !chosen.includes(each));
    return [role, chosen[index]];
  });
  return Object.fromEntries(entries) as Delimiters;
}

/** Keeps each delimiter that no value holds, and finds a free one for the others. */
export function pickDelimiters(preferred: Delimiters, inUse: ReadonlySet<string>): Delimiters {
  const taken = new Set([...inUse, ...Object.values(preferred)]);
  const entries = Object.entries(preferred).map(([role, current]) => {
    const free =
      inUse.has(current) && current !== "\n" ? [...SPARE_DELIMITERS].find((each) => !taken.has(each)) : undefined;
    if (free) taken.add(free);
    return [role, free ?? current];
  });
  return Object.fromEntries(entries) as Delimiters;
}

function classOf(characters: string[]): string {
  return characters.map((each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`).join("");
}

export class Escaper {
  /** 1 for each character that is printable ASCII and no delimiter. */
  readonly ordinary: Uint8Array = new Uint8Array(128).fill(1, 32, 127);
  private readonly forbidden: RegExp;

  constructor(
    readonly delimiters: Delimiters,
    readonly policy: DelimiterPolicy,
    /** Collects the characters of every value, to pick delimiters by. */
    readonly survey?: Set<string>,
  ) {
    const own = classOf(Object.values(delimiters));
    for (const each of Object.values(delimiters)) this.ordinary[each.charCodeAt(0)] = 0;
    if (survey)
      this.ordinary.forEach((_, code) => (this.ordinary[code] = Number(/[A-Za-z\d ]/.test(String.fromCharCode(code)))));
    this.forbidden = new RegExp(`\\r\\n|[\\r\\n${own}]`, "g");
  }

  /** Most values are, and need no second look. */
  isOrdinary(text: string): boolean {
    const { ordinary } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127 || ordinary[code] === 0) return false;
    }
    return true;
  }

  /** The text with a space for each delimiter and line break. */
  clean(text: string): string {
    if (this.survey) for (const character of text) this.survey.add(character);
    return text.replace(this.forbidden, " ");
  }
}

/** Those of the given delimiters that a file may be written with, and others in place of the rest. */
export function usableDelimiters(given: Partial<Delimiters> | undefined): Delimiters {
  return resolveDelimiters({ ...given }, true, () => {});
}
