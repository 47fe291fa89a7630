/** Tells the benefits that answer for a whole service from those that hold only under a condition. */
import { ID_KINDS, QUANTITY_KINDS } from "../generated/jobs/codes.js";
import { PARTS, PROVIDER_ROLES } from "../generated/jobs/eligibility.js";
import type { Benefit } from "./answers.js";
import { isForWholePlan, isSameName } from "./kinds.js";
import type { Reading, Statement } from "./statements.js";
import type { Words } from "./words.js";

/** What is needed to judge the benefits of one service. */
export interface Scope {
  readonly reading: Reading;
  readonly words: Words;
  /** The plans that could pay for the service. */
  readonly plans: readonly Benefit[];
  /** Whether a plan is active on the reading's day, so that a benefit of other days is the exception. */
  readonly hasCurrentPlan: boolean;
}

const NONE: readonly Statement[] = [];

export interface Split {
  readonly whole: readonly Statement[];
  readonly conditional: readonly Statement[];
}

/** The active plans that name the service, or else those for all care. */
export function plansFor(serviceType: string, { plans }: Reading): Benefit[] {
  if (plans.length === 1) return [plans[0]!.benefit];
  const counted = plans.filter(({ counts }) => counts);
  const active = counted.filter(({ status }) => status === "active");
  const candidates = (active.length > 0 ? active : counted).map(({ benefit }) => benefit);
  const lists = (plan: Benefit): boolean => plan.serviceTypes?.includes(serviceType) ?? false;
  const special = candidates.filter((plan) => !isForWholePlan(plan) && lists(plan));
  if (special.length > 0) return [...special, ...candidates.filter((plan) => isForWholePlan(plan) && lists(plan))];
  const general = candidates.filter(isForWholePlan);
  // A plan that lists no services may cover this one too.
  return general.some(lists) ? general.filter((plan) => lists(plan) || (plan.serviceTypes?.length ?? 0) <= 1) : general;
}

/** Payers also use the plan's name for a network tier or a kind of visit, so a name that is no plan's narrows too. */
export function isForOnePlan({ planName, insuranceType }: Benefit, plans: readonly Benefit[]): boolean {
  if (planName) {
    const named = plans.filter((plan) => plan.planName);
    if (named.length === 0 || named.some((plan) => !isSameName(plan.planName, planName))) return true;
  }
  if (!insuranceType) return false;
  const typed = plans.filter((plan) => plan.insuranceType);
  return typed.length === 0
    ? PARTS.includes(insuranceType)
    : typed.some((plan) => plan.insuranceType !== insuranceType);
}

/** A place, an injury or a diagnosis. A segment that has no place may be one of them. */
export function isForSomeCases({ details, diagnosisPointers, unplaced }: Benefit): boolean {
  return Boolean(details ?? diagnosisPointers ?? unplaced?.some((stray) => "elements" in stray));
}

export function isForSomeProviders({ otherIds, relatedParties }: Benefit): boolean {
  return Boolean(
    otherIds?.some(({ qualifier }) => qualifier === ID_KINDS.network) ||
    relatedParties?.some(({ role }) => PROVIDER_ROLES.includes(role)),
  );
}

/** No program can tell a message that narrows from one that only remarks, so every message narrows. */
export function isNarrowed(benefit: Benefit, plans: readonly Benefit[]): boolean {
  const { messages, deliveryPatterns, quantity, quantityKind } = benefit;
  if (messages ?? deliveryPatterns ?? (quantity !== undefined && quantityKind !== QUANTITY_KINDS.used)) return true;
  return isForSomeCases(benefit) || isForSomeProviders(benefit) || isForOnePlan(benefit, plans);
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function splitBy(statements: readonly Statement[], isConditional: (statement: Statement) => boolean): Split {
  if (!statements.some(isConditional)) return { whole: statements, conditional: NONE };
  const whole: Statement[] = [];
  const conditional: Statement[] = [];
  for (const statement of statements) (isConditional(statement) ? conditional : whole).push(statement);
  return { whole, conditional };
}

/** A field of these tells benefits apart only if each of them has it. */
type Distinctions = readonly ("timePeriod" | "coverageLevel" | "authorizationRequired" | "insuranceType")[];
const OF_AMOUNTS: Distinctions = ["timePeriod", "coverageLevel", "authorizationRequired", "insuranceType"];

/**
 * For statements that disagree: whether something tells them apart, so that they do not contradict each other. Dates
 * do not if all of them hold on the day that matters.
 */
export function areToldApart(
  statements: readonly Statement[],
  agree: (statements: readonly Statement[]) => boolean,
  { byDates, byFields, more }: { byDates: boolean; byFields: Distinctions; more?: (benefit: Benefit) => unknown },
): boolean {
  const fields = byFields.filter((field) => statements.every(({ benefit }) => benefit[field]));
  const groups = groupBy(statements, ({ benefit, ownTerms }) => {
    const rare = benefit.groupNumber ?? benefit.otherIds ?? more ?? (byDates ? ownTerms[0] : undefined);
    const codes = fields.map((field) => benefit[field]).join();
    return rare
      ? JSON.stringify([codes, benefit.groupNumber, benefit.otherIds, byDates && ownTerms, more?.(benefit)])
      : codes;
  });
  return groups.size > 1 && [...groups.values()].every(agree);
}

/** Sorts the statements of one figure, or of the need for authorization. */
export function settle(
  statements: readonly Statement[],
  agree: (statements: readonly Statement[]) => boolean,
  { reading, plans, hasCurrentPlan }: Scope,
  byFields = OF_AMOUNTS,
): Split {
  const split = splitBy(statements, ({ benefit }) => isNarrowed(benefit, plans));
  const { whole } = split;
  const isEachConditional = agree(whole)
    ? hasCurrentPlan && !whole.some(({ isCurrent }) => isCurrent)
    : areToldApart(whole, agree, { byDates: reading.date === undefined, byFields });
  return isEachConditional ? { whole: [], conditional: statements } : split;
}

/** A statement's conditions in words, with its plan's dates if it has none of its own. */
export function conditionOf(statement: Statement, words: Words): string {
  const { benefit, ownTerms, planTerms } = statement;
  return (statement.condition ??= words.conditions(benefit, ownTerms.length === 0 ? planTerms : []));
}
