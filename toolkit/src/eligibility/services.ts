/** A patient's benefits, sorted by service and network. */
import { ANSWERS, BENEFIT_KINDS, SERVICE_TYPES } from "../generated/jobs/codes.js";
import { PLAIN_STATUSES } from "../generated/jobs/eligibility.js";
import { labelOf } from "../glossary/meanings.js";
import { joined } from "../rows/fields.js";
import type { Benefit } from "./answers.js";
import { NO_NETWORK } from "./blanks.js";
import { conditionOf, groupBy, plansFor, settle, type Scope } from "./conditions.js";
import { datesOf, firstDay, lastDay } from "./dates.js";
import { accumulatorsOf, figureOf, isFigure } from "./figures.js";
import { isAboutOtherPayer, isForWholePlan } from "./kinds.js";
import type { Conditional, NetworkCoverage, ServiceCoverage } from "./result.js";
import type { Reading, Statement } from "./statements.js";
import { serviceStatus, settleStatus, statusOf } from "./statuses.js";
import type { Words } from "./words.js";

type Authorization = NetworkCoverage["authorizationRequired"];

/** The statements of one service and network, by the field that they are for. */
interface Sorted {
  copay?: Statement[];
  coinsurance?: Statement[];
  deductible?: Statement[];
  outOfPocket?: Statement[];
  status?: Statement[];
  authorization?: Statement[];
}

function sortInto(sorted: Sorted | undefined, statement: Statement): Sorted {
  sorted ??= {
    copay: undefined,
    coinsurance: undefined,
    deductible: undefined,
    outOfPocket: undefined,
    status: undefined,
    authorization: undefined,
  };
  const { benefit, status } = statement;
  const { kind, authorizationRequired } = benefit;
  if (authorizationRequired === ANSWERS.yes || authorizationRequired === ANSWERS.no)
    (sorted.authorization ??= []).push(statement);
  if (status) (sorted.status ??= []).push(statement);
  else if (!isFigure(benefit)) return sorted;
  else if (kind === BENEFIT_KINDS.coinsurance) (sorted.coinsurance ??= []).push(statement);
  else if (kind === BENEFIT_KINDS.copay) (sorted.copay ??= []).push(statement);
  else if (kind === BENEFIT_KINDS.deductible) (sorted.deductible ??= []).push(statement);
  else (sorted.outOfPocket ??= []).push(statement);
  return sorted;
}

function authorizationOf(statements: readonly Statement[]): Authorization {
  const needed = statements.filter(({ benefit }) => benefit.authorizationRequired === ANSWERS.yes).length;
  return statements.length === 0
    ? "unknown"
    : needed === 0
      ? "no"
      : needed === statements.length
        ? "yes"
        : "conflicting";
}

function conditionals<Value>(
  statements: readonly Statement[],
  valueOf: (statements: readonly Statement[]) => Value,
  wordsOf: (statement: Statement) => string,
): Conditional<Value>[] {
  return Array.from(groupBy(statements, wordsOf), ([condition, group]) => ({
    value: valueOf(group),
    condition,
    benefits: group.map(({ benefit }) => benefit),
  }));
}

function networkCoverage(sorted: Sorted | undefined, scope: Scope): NetworkCoverage {
  if (!sorted) return NO_NETWORK;
  const network: NetworkCoverage = {
    status: "unknown",
    copay: figureOf(sorted.copay, scope),
    coinsurance: figureOf(sorted.coinsurance, scope),
    deductible: accumulatorsOf(sorted.deductible, scope),
    outOfPocket: accumulatorsOf(sorted.outOfPocket, scope),
    authorizationRequired: "unknown",
  };
  if (sorted.status) {
    const { whole, conditional } = settleStatus(sorted.status, scope);
    network.status = statusOf(whole);

    if (conditional.length > 0)
      network.conditionalStatuses = conditionals(conditional, statusOf, (each) => conditionOf(each, scope.words));
  }
  if (sorted.authorization) {
    const { whole, conditional } = settle(
      sorted.authorization,
      (each) => authorizationOf(each) !== "conflicting",
      scope,
      ["insuranceType"],
    );
    network.authorizationRequired = authorizationOf(whole);
    const wordsOf = ({ benefit }: Statement): string =>
      scope.words.conditions({ ...benefit, authorizationRequired: undefined });
    if (conditional.length > 0) network.conditionalAuthorizations = conditionals(conditional, authorizationOf, wordsOf);
  }
  return network;
}

const BARE_STATUS = new Set<string>([
  "kind",
  "coverageLevel",
  "serviceTypes",
  "procedure",
  "insuranceType",
  "planName",
  "inNetwork",
  "authorizationRequired",
] satisfies (keyof Benefit)[]);
const IN_PLAN = /^group|Dates?$/;

/** Whether a status says more than the service's `status` and the list of plans do. */
function saysMore({ benefit, isPlan, terms }: Statement): boolean {
  const fields = Object.keys(benefit).filter(
    (key) => !BARE_STATUS.has(key) && benefit[key as keyof Benefit] !== undefined,
  );
  if (!isPlan) return fields.length > 0 || !PLAIN_STATUSES.includes(benefit.kind);
  if (fields.some((key) => !IN_PLAN.test(key)) || benefit.serviceDate || benefit.otherDates) return true;
  const isShown = (day: string | undefined): boolean =>
    terms.some(({ startDate, endDate }) => day === startDate || day === endDate);
  return datesOf(benefit).some(({ date }) => !isShown(firstDay(date)) || !isShown(lastDay(date)));
}

function serviceCoverage(key: string, all: readonly Statement[], scope: Scope): ServiceCoverage {
  const procedure = all[0]?.benefit.procedure;
  const label = procedure
    ? joined(["Procedure", joined([procedure.code, procedure.lastCode], " to "), ...(procedure.modifiers ?? [])])!
    : (labelOf(scope.words.labels.ServiceTypeLabels, key) ?? `Service type ${key}`);
  let inside: Sorted | undefined;
  let outside: Sorted | undefined;
  let notStated: Sorted | undefined;
  const statuses: Statement[] = [];
  const otherBenefits: Benefit[] = [];
  let notApplicable: Benefit[] | undefined;
  for (const statement of all) {
    const { benefit, counts, status } = statement;
    if (!counts || (status ? saysMore(statement) : !isFigure(benefit))) otherBenefits.push(benefit);
    if (!counts) (notApplicable ??= []).push(benefit);
    // What is listed under another payer's coverage is not this payer's answer.
    if (!counts || isAboutOtherPayer(benefit)) continue;
    if (status) statuses.push(statement);
    const { inNetwork: code } = benefit;
    if (code === ANSWERS.yes || code === ANSWERS.notApplicable) inside = sortInto(inside, statement);
    if (code === ANSWERS.no || code === ANSWERS.notApplicable) outside = sortInto(outside, statement);
    else if (code !== ANSWERS.yes) notStated = sortInto(notStated, statement);
  }
  return {
    serviceType: procedure ? undefined : key,
    procedure,
    label,
    status: serviceStatus(statuses, scope),
    inNetwork: networkCoverage(inside, scope),
    outOfNetwork: networkCoverage(outside, scope),
    networkNotStated: networkCoverage(notStated, scope),
    otherBenefits,
    notApplicable,
  };
}

/** The plan as a whole comes first, whether or not the payer spoke of it. */
export function servicesOf(reading: Reading, words: Words): ServiceCoverage[] {
  const groups = new Map<string, Statement[]>([[SERVICE_TYPES.wholePlan, []]]);
  for (const statement of reading.statements) {
    const { procedure, serviceTypes = [] } = statement.benefit;
    const keys = procedure
      ? [JSON.stringify(procedure)]
      : serviceTypes.length > 0
        ? serviceTypes
        : [SERVICE_TYPES.wholePlan];
    for (const key of keys) {
      const group = groups.get(key);
      if (!group) groups.set(key, [statement]);
      else if (group.at(-1) !== statement) group.push(statement);
    }
  }
  const hasCurrentPlan = reading.plans.some(
    ({ status, isCurrent, benefit }) => status === "active" && isCurrent && isForWholePlan(benefit),
  );
  const services: ServiceCoverage[] = [];
  groups.forEach((all, key) =>
    services.push(serviceCoverage(key, all, { reading, words, hasCurrentPlan, plans: plansFor(key, reading) })),
  );
  return services;
}
