/** CMS's medically unlikely edits (MUEs): the most units of a code on a line or in a day. */
import { addDecimals, compareDecimals, type DateRange, type Decimal } from "@x12-sdk/runtime";
import type { Finding } from "@x12-sdk/runtime/v1";
import { OTHER_CODES } from "../../generated/jobs/codes.js";
import { dayNumberOf } from "../../reconcile/values.js";
import { readEach, refuseFile } from "../error.js";
import type { TableText } from "../files.js";
import { monthsFrom, releasesOn, type Release } from "../releases.js";
import { readRows, wordsOf } from "../rows.js";
import { fullCode, type Service, type Setting } from "./services.js";

interface Limit {
  readonly units: number;
  /** Otherwise it is for each line. */
  readonly isDaily: boolean;
}

export interface UnitLimits extends Release {
  /** Absent if the heading names none. */
  readonly setting: Setting | undefined;
  readonly limits: ReadonlyMap<string, Limit>;
}

const SETTINGS: [RegExp, Setting][] = [
  [/practitioner/, "practitioner"],
  [/dme/, "supplier"],
  [/hospital|facility/, "hospital"],
];

export function hasUnitLimits(text: string): boolean {
  return /\bMUE[\s_]*Values?"?\s*([,;|\t]|$)/im.test(text.slice(0, 20_000));
}

export function readUnitLimits({ text, names }: TableText): UnitLimits {
  const rows = readRows(text);
  const isValues = (cell: string): boolean => /\bmue ?values?$/.test(wordsOf(cell));
  const at = rows.findIndex(({ cells }) => cells.some(isValues) && cells.filter(Boolean).length > 1);
  const headings = rows[at]?.cells.map(wordsOf) ?? [];
  const column = (heading: RegExp): number => headings.findIndex((each) => heading.test(each));
  const [codes, values, kinds] = [column(/code$/), headings.findIndex(isValues), column(/indicator$|^mai$/)];
  if (codes < 0) refuseFile('The MUE table has no column "HCPCS/CPT Code".');
  const limits = new Map<string, Limit>();
  readEach(rows.slice(at + 1), ({ cells }) => {
    // Joined files repeat their notice and headings.
    if (rows.slice(0, at + 1).some((row) => row.cells[codes] === cells[codes] && row.cells[values] === cells[values]))
      return;
    const code = fullCode(cells[codes] ?? "");
    const units = /^(\d+|\d{1,3}(?:,\d{3})+)(?:[.,]0{1,2})?$/.exec(cells[values] ?? "")?.[1];
    // Medicaid's tables have no indicator: all of their edits are for a line.
    const kind = kinds < 0 ? "1" : /^[123]\b/.exec(cells[kinds] ?? "")?.[0];
    if (!/^[A-Z\d]{5}$/.test(code)) throw new RangeError(`"${code.slice(0, 40)}" is not a CPT or HCPCS code.`);
    if (units === undefined) throw new RangeError("The MUE value must be a whole number.");
    if (kind === undefined) throw new RangeError("The adjudication indicator must start with 1, 2 or 3.");
    limits.set(code, { units: Number(units.replaceAll(",", "")), isDaily: kind !== "1" });
  });
  if (limits.size === 0) refuseFile("The MUE table has no codes.");
  const setting = SETTINGS.find(([words]) => words.test(headings[values]!))?.[1];
  return { setting, period: quarterOf(names), limits };
}

/** "MCR_MUE_PractitionerServices_Eff_04-01-2026.csv". */
function quarterOf(names: readonly string[]): DateRange | undefined {
  const [, month, year] = /(?<!\d)(0[147]|10)[-_]?01[-_]?(20\d\d)(?!\d)/.exec(names.join()) ?? [];
  return year === undefined ? undefined : monthsFrom(Number(year), Number(month), 3);
}

/** A claim does not say whether a practitioner or a supplier sent it, so of two limits the higher holds. */
function limitFor(
  { code, from }: Service,
  bySetting: readonly (readonly UnitLimits[])[],
): (Limit & { isSure: boolean }) | undefined {
  const found = bySetting.flatMap((releases) => {
    const { tables, standing } = releasesOn(releases, from);
    return tables.flatMap(({ limits, period }) => {
      const limit = limits.get(code);
      return limit ? { ...limit, isSure: !period || standing === "current" } : [];
    });
  });
  return found.sort((a, b) => b.units - a.units)[0];
}

/** Reports the line at which the units go over. */
export function* unitFindings(
  services: readonly Service[],
  bySetting: readonly (readonly UnitLimits[])[],
): Generator<Omit<Finding, "scope">> {
  const totals = new Map<string, Decimal>();
  for (const service of services) {
    const { index, code, modifiers, units, visit, from, to } = service;
    const limit = limitFor(service, bySetting);
    if (!limit || units === undefined || modifiers.includes(OTHER_CODES.postoperativeModifier)) continue;
    const key = limit.isDaily ? `${code},${visit}` : String(index);
    const before = totals.get(key) ?? "0";
    const total = addDecimals(before, units);
    totals.set(key, total);
    const most = String(limit.units * (dayNumberOf(to) - dayNumberOf(from) + 1));
    if (compareDecimals(total, most) <= 0 || compareDecimals(before, most) > 0) continue;
    const span = limit.isDaily ? "for one date of service" : "on one line";
    const message = `This procedure has more units than the ${limit.units} that CMS's medically unlikely edit (MUE) allows ${span}.`;
    const path = ["serviceLines", index, "units"];
    yield limit.isSure
      ? { path, message }
      : { path, message: `${message} The MUE table is for another quarter.`, severity: "warning" };
  }
}
