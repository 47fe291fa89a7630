/** Whom to bill: Medicare Advantage, managed care and other insurers. */
import { BENEFIT_KINDS, INSURANCE_TYPES, ROLES, SERVICE_TYPES } from "../generated/jobs/codes.js";
import {
  CAPITATED,
  PAYER_ROLES,
  SECONDARY_FOR_ALL_CARE,
  SECONDARY_FOR_SOME_CARE,
} from "../generated/jobs/eligibility.js";
import { joined, nameOf } from "../rows/fields.js";
import type { RelatedParty } from "./answers.js";
import { isEnrollment, isForMedicalCare, isForWholePlan, isSameName } from "./kinds.js";
import { billOptionOf, isAdvantagePlan } from "./medicare.js";
import type { CoverageAlertKind } from "./result.js";
import type { Reading, Statement } from "./statements.js";
import { termsText, type Words } from "./words.js";

/** What one benefit says of another payer. */
export interface Referral {
  readonly kind: CoverageAlertKind;
  readonly text: string;
  readonly payers: RelatedParty[];
  /** Those that get the claims for medical care first. */
  readonly first: RelatedParty[];
}

function isAnsweringPayer(party: RelatedParty, { answer: { source } }: Reading): boolean {
  return party.payerId && source?.payerId
    ? party.payerId === source.payerId
    : isSameName(nameOf(party), nameOf(source));
}

export function referralOf(
  { benefit, ownTerms, status }: Statement,
  reading: Reading,
  words: Words,
): Referral | undefined {
  const { kind, insuranceType, planName, serviceTypes, relatedParties = [] } = benefit;
  if (
    relatedParties.length === 0 &&
    kind !== BENEFIT_KINDS.otherPayer &&
    kind !== BENEFIT_KINDS.contactOther &&
    !CAPITATED.includes(kind)
  )
    return undefined;
  // Medicare names its own contractor under a home health period.
  if (kind === BENEFIT_KINDS.facility || (isEnrollment(benefit) && status !== "active")) return undefined;
  const named = relatedParties.filter(({ role }) => PAYER_ROLES.includes(role));
  const payers = named.filter((party) => party.role === ROLES.managedCare || !isAnsweringPayer(party, reading));
  const namesOf = (parties: RelatedParty[]): string | undefined =>
    joined(
      parties.map((party) => words.party(party)),
      " and ",
    );
  const services =
    isForWholePlan(benefit) || (serviceTypes?.length ?? 0) > 5 ? undefined : words.services(serviceTypes);
  const scope = joined([planName, services && `for ${services}`, benefit.procedure?.code, termsText(ownTerms)], ", ");
  const referral = (alert: CoverageAlertKind, title: string, advice: string, first: RelatedParty[] = []): Referral => ({
    kind: alert,
    text: `${joined([title, scope], ", ")}: ${advice}`,
    payers,
    first: isForMedicalCare(benefit) ? first : [],
  });

  if (kind === BENEFIT_KINDS.otherPayer && insuranceType === INSURANCE_TYPES.qualifiedBeneficiary) {
    return referral(
      "qmb",
      "Qualified Medicare beneficiary (QMB)",
      "do not bill the patient for Medicare's cost share. Bill Medicaid after Medicare.",
    );
  }
  if (isAdvantagePlan(benefit, reading.isMedicare)) {
    const plan = namesOf(payers) ?? joined(["the plan", words.ids(benefit.otherIds)], " with ");
    if (["1", "2"].includes(billOptionOf(benefit) ?? "")) {
      return referral(
        "medicareAdvantage",
        "Medicare cost plan",
        `ask ${plan} whom to bill. Medicare may still process the claim.`,
      );
    }
    return referral("medicareAdvantage", "Medicare Advantage", `bill ${plan}, not Medicare.`, payers);
  }
  const isManaged =
    payers.some(({ role }) => role === ROLES.managedCare) ||
    (payers.length > 0 && (kind === BENEFIT_KINDS.managedCareCoordinator || CAPITATED.includes(kind)));
  if (isManaged)
    return referral("managedCare", "Managed care", `bill ${namesOf(payers)} for the care that it covers.`, payers);
  if (CAPITATED.includes(kind)) {
    const party = namesOf(relatedParties);
    return referral("managedCare", "Capitated", `ask ${party ?? "the payer"} who pays for this care.`);
  }
  if (kind !== BENEFIT_KINDS.otherPayer && payers.length === 0) {
    if (kind !== BENEFIT_KINDS.contactOther || !isForWholePlan(benefit)) return undefined;
    return referral(
      "askPayer",
      "Another party has this information",
      `ask ${namesOf(relatedParties) ?? "the payer who that is"}.`,
    );
  }

  const payer =
    namesOf(payers) ??
    namesOf(relatedParties.filter(({ role }) => role !== ROLES.subscriber)) ??
    "a payer that is not named";
  if (serviceTypes?.length === 1 && serviceTypes[0] === SERVICE_TYPES.pharmacy)
    return referral("drugPlan", "Drug plan", `${payer}. It does not pay medical claims.`);
  const title = words.insuranceType(benefit);
  if (kind === BENEFIT_KINDS.otherPayer && SECONDARY_FOR_SOME_CARE.includes(insuranceType)) {
    const messages = joined(benefit.messages, "; ");
    return referral(
      "otherPayer",
      title!,
      `bill ${payer} first for the care that it is responsible for${messages ? ` (${messages})` : ""}.`,
    );
  }
  if (kind === BENEFIT_KINDS.otherPayer && SECONDARY_FOR_ALL_CARE.includes(insuranceType))
    return referral("otherPayer", title!, `bill ${payer} first.`, payers);
  const other = joined([kind === BENEFIT_KINDS.otherPayer ? "Other coverage" : "Another payer is named", title], ", ")!;
  const primary = payers.filter(({ role }) => role === ROLES.primaryPayer);
  if (primary.length > 0) return referral("otherPayer", other, `bill ${namesOf(primary)} first.`, primary);
  if (payers.length > 0 && payers.every(({ role }) => role !== ROLES.payer))
    return referral("otherPayer", other, `${payer} pays after this plan.`);
  return referral(
    "otherPayer",
    other,
    `${payer}. Check ${kind === BENEFIT_KINDS.otherPayer ? "who pays first" : "where to send claims"}.`,
  );
}
