/** Copays, coinsurance, deductibles and out-of-pocket limits. */
import { isDecimal } from "@x12-sdk/runtime";
import { BENEFIT_KINDS, TIME_PERIODS } from "../generated/jobs/codes.js";
import { FAMILY, INDIVIDUAL, OTHER_PERIODS, YEARLY } from "../generated/jobs/eligibility.js";
import type { Benefit } from "./answers.js";
import { NO_ACCUMULATOR, NO_ACCUMULATORS, NO_FIGURE } from "./blanks.js";
import { conditionOf, groupBy, settle, type Scope } from "./conditions.js";
import { amountText, shareText } from "./numbers.js";
import type { Accumulator, Accumulators, Figure, StatedFigure } from "./result.js";
import type { Statement } from "./statements.js";

function levelOf({ coverageLevel }: Benefit): keyof Accumulators {
  return INDIVIDUAL.includes(coverageLevel)
    ? "individual"
    : FAMILY.includes(coverageLevel)
      ? "family"
      : "levelNotStated";
}

function partOf({ timePeriod }: Benefit): keyof Accumulator | undefined {
  return timePeriod === TIME_PERIODS.remaining
    ? "remaining"
    : timePeriod === TIME_PERIODS.yearToDate
      ? "yearToDate"
      : timePeriod === undefined || YEARLY.includes(timePeriod) || OTHER_PERIODS.includes(timePeriod)
        ? "total"
        : undefined;
}

/** Whether a field of `NetworkCoverage` stands for it. */
export function isFigure(benefit: Benefit): boolean {
  const { kind, amount, percent } = benefit;
  if (kind === BENEFIT_KINDS.coinsurance || kind === BENEFIT_KINDS.copay)
    return (kind === BENEFIT_KINDS.coinsurance ? percent : amount) !== undefined && partOf(benefit) === "total";
  return (
    (kind === BENEFIT_KINDS.deductible || kind === BENEFIT_KINDS.outOfPocket) &&
    amount !== undefined &&
    partOf(benefit) !== undefined
  );
}

function valueOf({ benefit: { kind, amount, percent } }: Statement): string {
  return kind === BENEFIT_KINDS.coinsurance ? shareText(percent!) : amountText(amount!);
}

/** 25 a visit and 25 a day are different prices. A percentage is the same in any period. */
function agree(statements: readonly Statement[]): boolean {
  if (statements.length <= 1) return true;
  const first = valueOf(statements[0]!);
  let span: string | undefined;
  return statements.every((statement) => {
    const { kind, timePeriod } = statement.benefit;
    const own = kind === BENEFIT_KINDS.coinsurance ? undefined : YEARLY.includes(timePeriod) ? "year" : timePeriod;
    return valueOf(statement) === first && (own === undefined || own === (span ??= own));
  });
}

function stated(statements: readonly Statement[]): StatedFigure {
  const { benefit } = statements[0]!;
  const value = valueOf(statements[0]!);
  if (statements.length === 1 && isDecimal(value))
    return { state: "known", value, timePeriod: benefit.timePeriod, benefits: [benefit] };
  const benefits = statements.map((each) => each.benefit);
  if (isDecimal(value) && agree(statements)) {
    return { state: "known", value, timePeriod: benefits.find((each) => each.timePeriod)?.timePeriod, benefits };
  }
  const values = [...new Set(statements.map(valueOf))];
  return { state: values.every(isDecimal) ? "conflicting" : "unreadable", values, benefits };
}

export function figureOf(statements: readonly Statement[] | undefined, scope: Scope): Figure {
  if (!statements?.length) return NO_FIGURE;
  const { whole, conditional } = settle(statements, agree, scope);
  const figure: Figure = whole.length > 0 ? stated(whole) : { state: "unknown" };
  if (conditional.length === 0) return figure;
  const { words } = scope;
  const groups =
    conditional.length === 1
      ? [conditional]
      : [...groupBy(conditional, (each) => `${each.benefit.timePeriod} ${conditionOf(each, words)}`).values()];
  figure.conditional = groups.map((group) => {
    // 25 a visit beside 40 a day differ by nothing else.
    const condition = conditionOf(group[0]!, words) || (words.per(group[0]!.benefit) ?? "");
    return Object.assign(stated(group), { condition });
  });
  return figure;
}

export function accumulatorsOf(statements: readonly Statement[] | undefined, scope: Scope): Accumulators {
  if (!statements) return NO_ACCUMULATORS;
  const accumulator = (level: keyof Accumulators): Accumulator => {
    const own = statements.filter(({ benefit }) => levelOf(benefit) === level);
    if (own.length === 0) return NO_ACCUMULATOR;
    const figure = (part: keyof Accumulator): Figure =>
      figureOf(
        own.filter(({ benefit }) => partOf(benefit) === part),
        scope,
      );
    return { total: figure("total"), remaining: figure("remaining"), yearToDate: figure("yearToDate") };
  };

  return {
    individual: accumulator("individual"),
    family: accumulator("family"),
    levelNotStated: accumulator("levelNotStated"),
  };
}
