/** A 271 as a row for each benefit and each rejection. */
import { findingsOf } from "../eligibility/alerts.js";
import { answersOf, answersOfSubscriber, groupOf, placed, rejectionsOf } from "../eligibility/answers.js";
import type { Answer, Labels, PlacedRejection, ResponseData } from "../eligibility/answers.js";
import { datesOf, dayOf, includes } from "../eligibility/dates.js";
import { amountText } from "../eligibility/numbers.js";
import { personOf } from "../eligibility/people.js";
import { readingOf, type Reading, type Statement } from "../eligibility/statements.js";
import { Words } from "../eligibility/words.js";
import { DATE_KINDS } from "../generated/jobs/codes.js";
import { labelOf } from "../glossary/meanings.js";
import { joined, merged, nameOf, patientName } from "./fields.js";
import type { Cells, RowMaker } from "./table.js";

export const BENEFIT_COLUMNS = {
  rowKind: "text",
  payerName: "text",
  payerId: "text",
  receiverName: "text",
  traceNumbers: "text",
  patientLastName: "text",
  patientFirstName: "text",
  birthDate: "date",
  relationship: "text",
  memberId: "text",
  groupNumber: "text",
  kind: "text",
  kindLabel: "text",
  serviceTypes: "text",
  serviceTypeLabels: "text",
  procedureCode: "text",
  modifiers: "text",
  coverageLevel: "text",
  insuranceType: "text",
  planName: "text",
  timePeriod: "text",
  timePeriodLabel: "text",
  amount: "number",
  percent: "number",
  quantityKind: "text",
  quantity: "number",
  inNetwork: "text",
  authorizationRequired: "text",
  startDate: "date",
  endDate: "date",
  placesOfService: "text",
  relatedParties: "text",
  messages: "text",
  rejectionReason: "text",
  rejectionReasonLabel: "text",
  followUp: "text",
  followUpLabel: "text",
  limits: "text",
  lastVisitDate: "date",
  dates: "text",
  diagnoses: "text",
  groupName: "text",
  otherIds: "text",
  relatedPartyDetails: "text",
  patientDates: "text",
  patientIds: "text",
  deathDate: "date",
  priorMemberId: "text",
  billTo: "text",
  alerts: "text",
} as const;

export type BenefitCells = Cells<typeof BENEFIT_COLUMNS, "benefit" | "rejection" | "patient">;

function personValues({ answer, patientTerms }: Reading, words: Words): Partial<BenefitCells> {
  const { source, receiver, subscriber, patient } = answer;
  const own = patient && personOf(patient, answer);
  const holder = subscriber && subscriber !== patient ? personOf(subscriber, answer) : undefined;
  const both = (mine?: string, theirs?: string): string | undefined =>
    joined([mine, theirs && `subscriber: ${theirs}`], "; ");
  return {
    payerName: nameOf(source),
    payerId: source?.payerId ?? source?.planId,
    receiverName: nameOf(receiver),
    traceNumbers: joined(patient?.traces?.map(({ traceNumber }) => traceNumber)),
    ...patientName(patient),
    birthDate: patient?.birthDate,
    relationship: patient?.relationship,
    memberId: subscriber?.memberId ?? subscriber?.standardHealthId,
    ...groupOf(answer),
    startDate: patientTerms[0]?.startDate,
    endDate: patientTerms[0]?.endDate,
    patientDates: both(words.dates(own?.dates ?? []), words.dates(holder?.dates ?? [])),
    patientIds: both(words.ids(own?.otherIds), words.ids(holder?.otherIds)),
    deathDate: own?.deathDate,
    priorMemberId: own?.priorMemberId ?? holder?.priorMemberId,
  };
}

/** It lists the patient's values one by one, because merging two objects of this size is slow. */
function benefitRow(
  { benefit, terms }: Statement,
  { answer, day }: Reading,
  words: Words,
  person: Partial<BenefitCells>,
): BenefitCells {
  const { labels } = words;
  const dates = datesOf(benefit);
  const term = terms.find((each) => day !== undefined && includes([each], day)) ?? terms[0];
  const { groupNumber, groupName } = groupOf(answer, benefit);
  const { kind, serviceTypes, procedure, timePeriod, details, relatedParties } = benefit;
  const parties = relatedParties?.map((party) =>
    joined([labelOf(labels.EntityRoleLabels, party.role), nameOf(party)], ": "),
  );
  return {
    rowKind: "benefit",
    payerName: person.payerName,
    payerId: person.payerId,
    receiverName: person.receiverName,
    traceNumbers: person.traceNumbers,
    patientLastName: person.patientLastName,
    patientFirstName: person.patientFirstName,
    birthDate: person.birthDate,
    relationship: person.relationship,
    memberId: person.memberId,
    patientDates: person.patientDates,
    patientIds: person.patientIds,
    deathDate: person.deathDate,
    priorMemberId: person.priorMemberId,
    billTo: person.billTo,
    groupNumber,
    groupName,
    kind,
    kindLabel: labelOf(labels.BenefitKindLabels, kind),
    serviceTypes: joined(serviceTypes),
    serviceTypeLabels: joined(
      serviceTypes?.map((code) => labelOf(labels.ServiceTypeLabels, code) ?? code),
      "; ",
    ),
    procedureCode: joined([procedure?.code, procedure?.lastCode], " to "),
    modifiers: joined(procedure?.modifiers),
    coverageLevel: benefit.coverageLevel,
    insuranceType: benefit.insuranceType,
    planName: benefit.planName,
    timePeriod,
    timePeriodLabel: labelOf(labels.TimePeriodLabels, timePeriod),
    amount: benefit.amount && amountText(benefit.amount),
    percent: benefit.percent,
    quantityKind: benefit.quantityKind,
    quantity: benefit.quantity,
    inNetwork: benefit.inNetwork,
    authorizationRequired: benefit.authorizationRequired,
    startDate: term?.startDate,
    endDate: term?.endDate,
    placesOfService: joined(details?.map(({ placeOfService }) => placeOfService)),
    relatedParties: joined(parties, "; "),
    messages: joined(benefit.messages, "; "),
    limits: words.limits(benefit),
    lastVisitDate: dayOf(dates, DATE_KINDS.lastVisit),
    dates: words.dates(dates, benefit),
    diagnoses: words.cases(benefit),
    otherIds: words.ids(benefit.otherIds),
    relatedPartyDetails: words.parties(benefit),
  };
}

function rowsOf(answer: Answer, labels: Labels): BenefitCells[] {
  const reading = readingOf(answer);
  const words = new Words(labels, answer.patient?.diagnoses);
  const { alerts, billTo } = findingsOf(reading, words);
  const person = personValues(reading, words);
  person.billTo = joined(billTo.map(nameOf), "; ");
  const rejection = ({ reason, followUp }: PlacedRejection): BenefitCells =>
    merged(person, {
      rowKind: "rejection",
      rejectionReason: reason,
      rejectionReasonLabel: labelOf(labels.RejectReasonLabels, reason),
      followUp,
      followUpLabel: labelOf(labels.FollowUpActionLabels, followUp),
    }) as BenefitCells;
  const rows = rejectionsOf(answer).map(rejection);
  for (const statement of reading.statements) {
    const row = benefitRow(statement, reading, words, person);
    const { serviceTypes, serviceTypeLabels, procedureCode } = row;
    const refused = placed("benefit", statement.benefit.rejections).map(rejection);
    rows.push(row, ...refused.map((each) => merged(each, { serviceTypes, serviceTypeLabels, procedureCode })));
  }
  if (answer.patient && rows.length === 0) rows.push(merged(person, { rowKind: "patient" }) as BenefitCells);
  if (rows[0]) rows[0].alerts = joined(alerts.map(({ text }) => text));
  return rows;
}

export async function benefitRows(): Promise<RowMaker<BenefitCells>> {
  const labels = await import("@x12-sdk/271");
  return {
    ofItem: (item) => answersOfSubscriber(item as Answer).flatMap((answer) => rowsOf(answer, labels)),
    ofRest: (data: ResponseData) => answersOf(data).flatMap((answer) => rowsOf(answer, labels)),
  };
}
