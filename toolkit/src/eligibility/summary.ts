/** One patient's answer as a `Coverage`. */
import { BENEFIT_KINDS, ROLES } from "../generated/jobs/codes.js";
import { labelOf } from "../glossary/meanings.js";
import { nameOf } from "../rows/fields.js";
import { findingsOf } from "./alerts.js";
import { groupOf, placed, rejectionsOf, type Answer, type Labels } from "./answers.js";
import { includes, type Term } from "./dates.js";
import { isEnrollment, isForWholePlan, statusOfKind } from "./kinds.js";
import { personOf } from "./people.js";
import { explainRejection } from "./rejections.js";
import type { Coverage, CoverageRejection, Plan } from "./result.js";
import { servicesOf } from "./services.js";
import { isOverridden, readingOf, type Reading } from "./statements.js";
import { patientStatus } from "./statuses.js";
import { Words } from "./words.js";

/** One for each period of each plan. */
function plansOf({ answer, plans }: Reading, asOf: string | undefined, labels: Labels): Plan[] {
  const all = plans.flatMap((statement) => {
    const { benefit, terms, isCurrent } = statement;
    const { groupNumber, groupName } = groupOf(answer, benefit);
    return (terms.length > 0 ? terms : [{} as Term]).map((term): Plan => ({
      status: statusOfKind(benefit.kind) as Plan["status"],
      kind: benefit.kind!,
      planName: benefit.planName,
      insuranceType: benefit.insuranceType,
      insuranceTypeLabel: labelOf(labels.InsuranceTypeLabels, benefit.insuranceType),
      coverageLevel: benefit.coverageLevel,
      groupNumber,
      groupName,
      startDate: term.startDate,
      endDate: term.endDate,
      serviceTypes: isForWholePlan(benefit) ? undefined : benefit.serviceTypes,
      applies:
        asOf === undefined
          ? undefined
          : isCurrent && !isOverridden(statement) && (terms.length <= 1 || includes([term], asOf)),
    }));
  });
  if (all.length <= 1) return all;
  const merged = new Map<string, Plan>();
  for (const plan of all) {
    const key = JSON.stringify({ ...plan, serviceTypes: plan.serviceTypes && [] });
    const known = merged.get(key);
    if (!known) merged.set(key, plan);
    else if (plan.serviceTypes) known.serviceTypes = [...new Set([...known.serviceTypes!, ...plan.serviceTypes])];
  }
  return [...merged.values()];
}

function explainedRejections({ answer, isMedicare, statements }: Reading, labels: Labels): CoverageRejection[] {
  const explained = rejectionsOf(answer).map((each) => explainRejection(each, labels, isMedicare));
  for (const { benefit } of statements) {
    if (!benefit.rejections) continue;
    const { serviceTypes, procedure } = benefit;
    for (const each of placed("benefit", benefit.rejections))
      explained.push({ ...explainRejection(each, labels, isMedicare), serviceTypes, procedure });
  }
  return explained;
}

export function summarize(answer: Answer, labels: Labels, date: string | undefined): Coverage {
  const { source, subscriber, patient } = answer;
  const reading = readingOf(answer, date);
  const words = new Words(labels, patient?.diagnoses);
  const [general, ...services] = servicesOf(reading, words);
  const rejections = explainedRejections(reading, labels);
  const { alerts, billTo, otherPayers } = findingsOf(reading, words);
  const { statements } = reading;
  const statuses = statements.filter(({ benefit }) => isEnrollment(benefit));
  const dependsOnDay =
    statuses.some(isOverridden) ||
    (statuses.some((each) => each.isCurrent) && statuses.some((each) => !each.isCurrent));
  const asOf = date ?? (dependsOnDay ? reading.day : undefined);
  const withParties = statements.filter(({ benefit }) => benefit.relatedParties);
  return {
    status: patientStatus(
      reading,
      general!,
      rejections.some(({ level }) => level !== "benefit"),
    ),
    asOf,
    alerts,
    billTo,
    payer: { organizationName: nameOf(source), payerId: source?.payerId ?? source?.planId, contacts: source?.contacts },
    patient:
      patient &&
      Object.assign(personOf(patient, answer), {
        isSubscriber: patient === subscriber,
        relationship: patient.relationship,
      }),
    subscriber:
      subscriber &&
      Object.assign(personOf(subscriber, answer), { memberId: subscriber.memberId ?? subscriber.standardHealthId }),
    traceNumbers: patient?.traces?.flatMap(({ traceNumber }) => traceNumber ?? []) ?? [],
    plans: plansOf(reading, asOf, labels),
    general: general!,
    services,
    primaryCareProviders: withParties.flatMap(({ benefit: { kind, relatedParties }, counts }) =>
      counts
        ? relatedParties!.filter(({ role }) => kind === BENEFIT_KINDS.primaryCareProvider || role === ROLES.primaryCare)
        : [],
    ),
    otherPayers,
    parties: withParties.flatMap(({ benefit }) => benefit.relatedParties!.map((party) => ({ party, benefit }))),
    rejections,
  };
}
