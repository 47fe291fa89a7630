import type { Computation } from "../definition.js";
import { amountText, minus, plus, toAmount, type RuleAmount } from "../rules/amounts.js";
import { decimalFromNumber } from "../values/decimal.js";
import { isLazy } from "./items.js";

/** What a computed field can draw on. */
export interface ComputeScope {
  /** The data of the nearest named loop, and its index among its siblings. */
  data: Record<string, unknown>;
  index: number;
  readonly date: string;
  readonly time: string;
}

/** Nothing if it depends on items that have not been read yet. */
export function compute(how: Computation, scope: ComputeScope): string | number | undefined {
  if (how === "position") return scope.index + 1;
  if (how === "today") return scope.date;
  if (how === "now") return scope.time;
  if ("count" in how) return valuesAt(scope.data, [how.count])?.length;
  const added = valuesAt(scope.data, how.add);
  const subtracted = how.subtract ? valuesAt(scope.data, how.subtract) : [];
  if (!added || !subtracted) return undefined;
  const total = amountText(minus(totalOf(added), totalOf(subtracted)));
  // Cents come with two places.
  return total.endsWith("0") && total.includes(".") ? total.slice(0, -1) : total;
}

const namesByPath = new Map<string, string[]>();

/** Nothing if there are items from an iterable on the way. */
function valuesAt(data: unknown, paths: readonly string[]): unknown[] | undefined {
  const values: unknown[] = [];
  for (const path of paths) {
    if (!namesByPath.has(path)) namesByPath.set(path, path.split("."));
    if (!collect(data, namesByPath.get(path)!, 0, values)) return undefined;
  }
  return values;
}

function collect(holder: unknown, names: readonly string[], depth: number, into: unknown[]): boolean {
  if (depth === names.length) return !isLazy(holder) && into.push(holder) > 0;
  const value = (holder as Record<string, unknown> | null | undefined)?.[names[depth]!];
  if (value === undefined && isLazy(holder)) return false;
  if (!Array.isArray(value)) return value === undefined || value === null || collect(value, names, depth + 1, into);
  for (const item of value) if (!collect(item, names, depth + 1, into)) return false;
  return true;
}

/** Leaves out what is no amount: that is reported where it stands. */
function totalOf(values: readonly unknown[]): RuleAmount {
  let total: RuleAmount = 0;
  for (const value of values) {
    const amount = toAmount(typeof value === "number" ? decimalFromNumber(value) : value);
    if (!Number.isNaN(amount)) total = plus(total, amount);
  }
  return total;
}
