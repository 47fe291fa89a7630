/** An 834 as a row for each coverage, and one for a member who has none. */
import type { Coverage, Enrollment, Member } from "@x12-sdk/834";
import type { Damaged, DateRange } from "@x12-sdk/runtime";
import { CONTACT_KINDS, PHONE_KINDS, ROLES } from "../generated/jobs/codes.js";
import { labelOf } from "../glossary/meanings.js";
import { money } from "./amounts.js";
import { identifiersText, joined, merged, nameOf, periodOf } from "./fields.js";
import type { Cells, RowMaker } from "./table.js";

export const ENROLLMENT_COLUMNS = {
  rowKind: "text",
  sponsorName: "text",
  sponsorId: "text",
  payerName: "text",
  payerId: "text",
  reference: "text",
  fileDate: "date",
  action: "text",
  masterPolicyNumber: "text",
  subscriberId: "text",
  subscriberIndicator: "text",
  relationship: "text",
  relationshipLabel: "text",
  lastName: "text",
  firstName: "text",
  middleName: "text",
  birthDate: "date",
  gender: "text",
  deathDate: "date",
  ssn: "text",
  agreedId: "text",
  memberIds: "text",
  addressLine1: "text",
  addressLine2: "text",
  city: "text",
  state: "text",
  postalCode: "text",
  phone: "text",
  email: "text",
  memberMaintenanceKind: "text",
  memberMaintenanceLabel: "text",
  maintenanceReason: "text",
  maintenanceReasonLabel: "text",
  benefitStatus: "text",
  employmentStatus: "text",
  eligibilityStartDate: "date",
  eligibilityEndDate: "date",
  employmentStartDate: "date",
  employmentEndDate: "date",
  groupNumber: "text",
  maintenanceKind: "text",
  maintenanceLabel: "text",
  maintenanceDate: "date",
  coverageKind: "text",
  coverageKindLabel: "text",
  planName: "text",
  coverageLevel: "text",
  benefitStartDate: "date",
  benefitEndDate: "date",
  premiumAmount: "number",
  memberPremiumAmount: "number",
  coverageIds: "text",
  primaryCareProviderName: "text",
  primaryCareProviderNpi: "text",
  otherCoverages: "text",
  otherDates: "text",
  reportingCategories: "text",
} as const;

export type EnrollmentCells = Cells<typeof ENROLLMENT_COLUMNS, "coverage" | "member">;

type Values = Partial<EnrollmentCells>;
type Labels = typeof import("@x12-sdk/834");

function headerValues({ sponsor, payer, ...header }: Damaged<Enrollment> = {}): Values {
  return {
    sponsorName: sponsor?.organizationName,
    sponsorId: sponsor?.taxId ?? sponsor?.employerId ?? sponsor?.agreedId,
    payerName: payer?.organizationName,
    payerId: payer?.taxId ?? payer?.planId ?? payer?.agreedId,
    reference: header.reference,
    fileDate: header.date,
    action: header.action,
    masterPolicyNumber: header.masterPolicyNumber,
  };
}

function dateText(date: Damaged<DateRange> | string | undefined): string | undefined {
  return typeof date === "object" ? joined([date.from, date.to], " to ") : date;
}

function categoriesText({ reportingCategories = [] }: Damaged<Member>): string | undefined {
  const texts = reportingCategories.map(({ name, values = [], effectiveDate }) =>
    joined([name, joined([...values.map(({ id }) => id), dateText(effectiveDate)])], ": "),
  );
  return joined(texts, "; ");
}

function memberValues(member: Damaged<Member>, labels: Labels): Values {
  const { address = {}, contact: { numbers = [] } = {} } = member;
  return {
    subscriberId: member.subscriberId,
    subscriberIndicator: member.subscriberIndicator,
    relationship: member.relationship,
    relationshipLabel: labelOf(labels.RelationshipLabels, member.relationship),
    lastName: member.lastName,
    firstName: member.firstName,
    middleName: member.middleName,
    birthDate: member.birthDate,
    gender: member.gender,
    deathDate: member.deathDate,
    ssn: member.ssn,
    agreedId: member.agreedId,
    memberIds: identifiersText(member.otherIds),
    addressLine1: address.line1,
    addressLine2: address.line2,
    city: address.city,
    state: address.state,
    postalCode: address.postalCode,
    phone: numbers.find(({ kind = "" }) => PHONE_KINDS.includes(kind))?.value,
    email: numbers.find(({ kind }) => kind === CONTACT_KINDS.email)?.value,
    memberMaintenanceKind: member.maintenanceKind,
    memberMaintenanceLabel: labelOf(labels.MaintenanceKindLabels, member.maintenanceKind),
    maintenanceReason: member.maintenanceReason,
    maintenanceReasonLabel: labelOf(labels.MaintenanceReasonLabels, member.maintenanceReason),
    benefitStatus: member.benefitStatus,
    employmentStatus: member.employmentStatus,
    eligibilityStartDate: member.eligibilityStartDate,
    eligibilityEndDate: member.eligibilityEndDate,
    employmentStartDate: member.employmentStartDate,
    employmentEndDate: member.employmentEndDate,
    reportingCategories: categoriesText(member),
  };
}

/** Each date of the member and the coverage that has no column. A coverage may have several periods. */
function otherDatesText(member: Damaged<Member>, coverage: Damaged<Coverage>, labels: Labels): string | undefined {
  const kinds = labels.EnrollmentDateKind;
  const dates = [
    { qualifier: kinds.CobraEvent, date: member.cobraEventDate },
    { qualifier: kinds.CobraStart, date: member.cobraStartDate },
    { qualifier: kinds.CobraEnd, date: member.cobraEndDate },
    { qualifier: kinds.MedicareStart, date: member.medicareStartDate },
    { qualifier: kinds.MedicareEnd, date: member.medicareEndDate },
    { qualifier: kinds.MedicaidStart, date: member.medicaidStartDate },
    { qualifier: kinds.MedicaidEnd, date: member.medicaidEndDate },
    ...(member.otherDates ?? []),
    { qualifier: kinds.PremiumPaidThrough, date: coverage.premiumPaidThroughDate },
    ...(coverage.otherDates ?? []),
  ];
  const texts = dates.map(
    ({ qualifier, date }) =>
      date && joined([labelOf(labels.EnrollmentDateKindLabels, qualifier) ?? qualifier, dateText(date)], ": "),
  );
  return joined(texts, "; ");
}

function coverageValues(member: Damaged<Member>, coverage: Damaged<Coverage>, labels: Labels): Values {
  const { benefitStartDate: start, benefitEndDate: end, providers = [], otherCoverages = [] } = coverage;
  const provider = providers.find(({ role }) => role === ROLES.primaryCare);
  const others = otherCoverages.map(({ payerSequence, parties = [], policyNumber }) =>
    joined([payerSequence, ...parties.map(({ organizationName }) => organizationName), policyNumber]),
  );
  return {
    groupNumber: coverage.groupNumber ?? member.groupNumber,
    maintenanceKind: coverage.maintenanceKind,
    maintenanceLabel: labelOf(labels.MaintenanceKindLabels, coverage.maintenanceKind),
    maintenanceDate: periodOf(coverage.maintenanceDate).from ?? member.maintenanceDate,
    coverageKind: coverage.kind,
    coverageKindLabel: labelOf(labels.CoverageKindLabels, coverage.kind),
    planName: coverage.planName,
    coverageLevel: coverage.coverageLevel,
    benefitStartDate: periodOf(start).from,
    benefitEndDate: periodOf(end).to ?? (typeof start === "object" ? start.to : undefined),
    premiumAmount: money(coverage.premiumAmount),
    coverageIds: identifiersText(coverage.otherIds),
    primaryCareProviderName: nameOf(provider),
    primaryCareProviderNpi: provider?.npi,
    otherCoverages: joined(others, "; "),
    otherDates: otherDatesText(member, coverage, labels),
  };
}

export async function enrollmentRows(): Promise<RowMaker<EnrollmentCells>> {
  const labels = await import("@x12-sdk/834");
  return {
    ofItem(item) {
      const { member = {}, header } = item as { member?: Damaged<Member>; header?: Damaged<Enrollment> };
      const rowKind = member.coverages?.length ? "coverage" : "member";
      const shared: EnrollmentCells = Object.assign(
        { rowKind } as const,
        headerValues(header),
        memberValues(member, labels),
      );
      const rows = (rowKind === "coverage" ? member.coverages! : [{}]).map((coverage) =>
        merged(shared, coverageValues(member, coverage, labels)),
      );
      // On one row only, so that the column can be summed.
      rows[0]!.memberPremiumAmount = money(member.premiumAmount);
      return rows;
    },
    ofRest: () => [],
  };
}
