/** What a front desk must act on, as sentences. */
import { isRealDate } from "@x12-sdk/runtime";
import { ANSWERS, BENEFIT_KINDS, DATE_KINDS, ROLES, SERVICE_TYPES } from "../generated/jobs/codes.js";
import { PARTS } from "../generated/jobs/eligibility.js";
import { joined } from "../rows/fields.js";
import type { Benefit, Person, RelatedParty } from "./answers.js";
import { datesOf, dayOf, firstDay, haveEnded, includes } from "./dates.js";
import { isEnrollment, isForWholePlan } from "./kinds.js";
import { isRevokedHospice, isTransplantDrugsOnly, isUnpayablePeriod } from "./medicare.js";
import { referralOf } from "./payers.js";
import { priorIdOf } from "./people.js";
import type { CoverageAlert, CoverageAlertKind } from "./result.js";
import { isOverridden, type Reading, type Statement } from "./statements.js";
import { termsText, unplacedText, type Words } from "./words.js";

const URGENCY: Readonly<Record<CoverageAlertKind, number>> = {
  deceased: 0,
  notPayable: 0,
  partlyActive: 1,
  outsideDates: 1,
  underInvestigation: 1,
  gracePeriod: 1,
  medicareAdvantage: 2,
  managedCare: 2,
  otherPayer: 2,
  identityChanged: 3,
  qmb: 4,
  hospice: 4,
  homeHealth: 4,
  longTermCare: 4,
  restrictedProvider: 4,
  spendDown: 4,
  cardLost: 4,
  askPayer: 4,
  drugPlan: 5,
  unplaced: 5,
};

type Found = readonly [kind: CoverageAlertKind, text: string];

export interface Findings {
  readonly alerts: CoverageAlert[];
  readonly billTo: RelatedParty[];
  readonly otherPayers: RelatedParty[];
}

function ofBenefit(statement: Statement, { isMedicare, plans }: Reading, words: Words): Found | undefined {
  const { benefit, ownTerms } = statement;
  const { kind, serviceTypes = [], planName = "" } = benefit;
  const told = (title: string, advice: string): string => {
    const services =
      isForWholePlan(benefit) || kind === BENEFIT_KINDS.facility || serviceTypes.length > 5
        ? undefined
        : words.services(serviceTypes);
    const facts = joined(
      [services, words.value(benefit) && joined([words.value(benefit), words.per(benefit)]), words.conditions(benefit)],
      "; ",
    );
    return `${title}${facts ? ` (${facts})` : ""}: ${advice}`;
  };
  switch (kind) {
    case BENEFIT_KINDS.activeUnderInvestigation:
      return [
        "underInvestigation",
        told(
          "Coverage is under investigation",
          "claims may be held or denied, as in a grace period for unpaid premiums.",
        ),
      ];
    case BENEFIT_KINDS.inactivePendingUpdate:
    case BENEFIT_KINDS.inactiveUnderInvestigation:
      return ["underInvestigation", told(words.kind(benefit), "ask again later.")];
    case BENEFIT_KINDS.inactive:
      if (
        !isMedicare ||
        !isUnpayablePeriod(statement) ||
        !plans.some((plan) => plan.benefit.kind === BENEFIT_KINDS.active)
      )
        break;
      return ["notPayable", `Medicare does not pay ${termsText(ownTerms)}, although the patient is entitled.`];
    case BENEFIT_KINDS.restrictedProvider:
      return ["restrictedProvider", told("Restricted to one provider", "care from others may be denied.")];
    case BENEFIT_KINDS.cardLost:
      return ["cardLost", told("The card was reported lost or stolen", "check the patient's identity.")];
    case BENEFIT_KINDS.cannotProcess:
      return ["askPayer", told("The payer could not process the inquiry", "ask the payer.")];
    case BENEFIT_KINDS.spendDown:
      return ["spendDown", told("Spend-down", "the patient pays this before the plan does.")];
    case BENEFIT_KINDS.facility:
      if (serviceTypes.includes(SERVICE_TYPES.hospice) || /hospice/i.test(planName)) {
        if (isRevokedHospice(benefit) && !ownTerms.some(({ endDate }) => endDate)) break;
        return ["hospice", told("Hospice", "the hospice is responsible for care of the terminal illness.")];
      }
      if (serviceTypes.includes(SERVICE_TYPES.homeHealth))
        return [
          "homeHealth",
          told("Home health period", "the agency may be the one to bill for therapy and supplies."),
        ];
      if (serviceTypes.includes(SERVICE_TYPES.longTermCare) || /\bLTC\b/.test(planName))
        return ["longTermCare", told("Long-term care", "ask the facility who pays.")];
  }
  if (isTransplantDrugsOnly(benefit))
    return ["partlyActive", "Part B covers only immunosuppressive drugs, and no other care."];
  const grace = benefit.messages?.find((message) => /\bgrace period\b/i.test(message));
  return grace && kind !== BENEFIT_KINDS.disclaimer
    ? ["gracePeriod", `The payer mentions a grace period: ${grace}`]
    : undefined;
}

function ofPerson(person: Person, { answer: { patient, subscriber }, patientDates, day }: Reading): Found[] {
  const found: Found[] = [];
  const who = person === patient ? "patient" : "subscriber";
  const dates = person === patient ? patientDates : datesOf(person);
  const death = dayOf(dates, DATE_KINDS.death);
  if (death) found.push(["deceased", `The payer has a date of death for the ${who}: ${death}.`]);
  const paid = dayOf(dates, DATE_KINDS.premiumPaidThrough);
  if (isRealDate(paid) && day !== undefined && paid < day)
    found.push(["gracePeriod", `The premium is paid only through ${paid}.`]);
  const id = subscriber?.memberId ?? subscriber?.standardHealthId;
  const prior = priorIdOf(person);
  if (prior && prior !== id) {
    found.push([
      "identityChanged",
      `The member id has changed from ${prior}${id ? ` to ${id}` : ""}. Use the new id on claims.`,
    ]);
  } else if (person.changeKind ?? person.changeReason) {
    found.push([
      "identityChanged",
      `The payer corrected the ${who}'s name, id or birth date. Use the payer's on claims.`,
    ]);
  }
  const strays = unplacedText(person.unplaced?.filter((stray) => "elements" in stray));
  if (strays) found.push(["unplaced", `Part of the answer was not understood: ${strays}`]);
  return found;
}

/** Names the plans that are active on the day beside those that are not, such as Medicare's two parts. */
function ofPlans({ plans, statements, day, askedTerms, answer, date }: Reading, words: Words): Found[] {
  const isActive = ({ status, isCurrent }: Statement): boolean => status === "active" && isCurrent;
  const nameOf = ({ benefit }: Statement): string =>
    joined(
      [
        benefit.planName ?? words.insuranceType(benefit),
        isForWholePlan(benefit) ? undefined : words.services(benefit.serviceTypes),
      ],
      " for ",
    ) ??
    joined(benefit.messages, "; ") ??
    "the plan as a whole";
  const found: Found[] = [];
  const general = plans.filter(({ benefit }) => isForWholePlan(benefit) && benefit.inNetwork !== ANSWERS.no);
  const lacking = general.filter((each) =>
    each.isCurrent ? each.status === "inactive" : PARTS.includes(each.benefit.insuranceType),
  );
  const active = general.some(isActive) ? general.filter(isActive) : statements.filter(isActive);
  if (lacking.length > 0 && active.length > 0) {
    const activeNames = new Set(active.map(nameOf));
    const others = [...new Set(lacking.map(nameOf))].filter((name) => !activeNames.has(name));
    if (others.length > 0)
      found.push(["partlyActive", `Active: ${[...activeNames].join("; ")}. Not active: ${others.join("; ")}.`]);
  }
  // Without a date of service, the day of the answer shows whether the coverage is over.
  const today = date ?? [firstDay(answer.patient?.serviceDate), answer.header?.date].find(isRealDate);
  const enrolled = statements.filter(
    (each) => isEnrollment(each.benefit) && (each.status === "active" || isOverridden(each)),
  );
  const periods = enrolled.some(({ isPlan }) => isPlan) ? enrolled.filter(({ isPlan }) => isPlan) : enrolled;
  if (today !== undefined && periods.length > 0 && !periods.some(({ terms }) => includes(terms, today))) {
    found.push([
      "outsideDates",
      `No active coverage is shown for ${today}, only ${termsText(periods.flatMap(({ terms }) => terms))}.`,
    ]);
  } else if (day !== undefined && !includes(askedTerms, day)) {
    found.push(["outsideDates", `Medicare answered only for the days ${termsText(askedTerms)}. Ask again for ${day}.`]);
  }
  return found;
}

/** Without a date of service, what ended before the days that the answer is about is history. */
function isHistory({ isCurrent, ownTerms }: Statement, { day, patientTerms }: Reading): boolean {
  if (isCurrent || day === undefined) return false;
  const asked = patientTerms.filter(({ endDate }) => endDate).map(({ startDate }) => startDate);
  return haveEnded(ownTerms, [day, ...asked.filter(isRealDate)].sort()[0]!);
}

export function findingsOf(reading: Reading, words: Words): Findings {
  const { patient, subscriber } = reading.answer;
  const alerts = new Map<string, CoverageAlert>();
  const add = ([kind, text]: Found, benefit?: Benefit): unknown =>
    alerts.has(text) || alerts.set(text, { kind, text, benefit });
  const billTo = new Map<string, RelatedParty>();
  const otherPayers: RelatedParty[] = [];
  for (const person of new Set([patient, subscriber]))
    if (person) for (const found of ofPerson(person, reading)) add(found);
  for (const found of ofPlans(reading, words)) add(found);
  for (const statement of reading.statements) {
    if (!statement.counts) continue;
    const { benefit } = statement;
    const referral = referralOf(statement, reading, words);
    if (benefit.kind === BENEFIT_KINDS.otherPayer)
      otherPayers.push(...(benefit.relatedParties ?? []).filter(({ role }) => role !== ROLES.subscriber));
    else if (referral) otherPayers.push(...referral.payers);
    if (referral && statement.isCurrent) for (const party of referral.first) billTo.set(words.party(party), party);
    const found = ofBenefit(statement, reading, words);
    if (!(found ?? referral) || isHistory(statement, reading)) continue;
    if (found) add(found, benefit);
    if (referral) add([referral.kind, referral.text], benefit);
  }
  return {
    alerts: [...alerts.values()].sort((a, b) => URGENCY[a.kind] - URGENCY[b.kind]),
    billTo: [...billTo.values()],
    otherPayers,
  };
}
