/** A patient's coverage as lines for people: first what a front desk needs, then everything. */
import { ANSWERS, BENEFIT_KINDS, SERVICE_TYPES } from "../generated/jobs/codes.js";
import { joined, nameOf } from "../rows/fields.js";
import type { Labels } from "./answers.js";
import { isBlank, LEVELS, ServiceText, STATUSES } from "./format-services.js";
import type { Coverage, CoveredPerson, Figure, Plan, ServiceCoverage } from "./result.js";
import { addressText, groupText, termsText, Words } from "./words.js";

/** More than this many of a kind are left to the details. */
const MOST_IN_LEAD = 3;

function headline({ status, plans, patient, alerts = [] }: Coverage): string {
  const has = (kind: string): boolean => alerts.some((alert) => alert.kind === kind);
  const isInvestigated = plans.some(
    ({ kind, applies }) => kind === BENEFIT_KINDS.activeUnderInvestigation && applies !== false,
  );
  const words = has("partlyActive") ? "active in part" : STATUSES[status];
  const caveats = [
    isInvestigated ? "under investigation" : undefined,
    status === "active" && has("outsideDates") ? "check the dates" : undefined,
    patient?.deathDate && "deceased",
  ];
  return `${nameOf(patient) ?? "Inquiry"}: ${joined([words, ...caveats], ", ")}`;
}

function planText(plan: Plan, asOf: string | undefined, words: Words): string {
  const facts = [
    plan.planName,
    plan.insuranceTypeLabel ?? plan.insuranceType,
    groupText(plan),
    words.kind(plan).toLowerCase(),
    plan.serviceTypes &&
      `for ${plan.serviceTypes.length > MOST_IN_LEAD ? "the services below" : words.services(plan.serviceTypes)}`,
    termsText([plan]),
  ];
  return `Plan: ${joined(facts, ", ")}${plan.applies === false ? ` (not on ${asOf})` : ""}`;
}

function capped(lines: string[], what: string): string[] {
  return lines.length <= MOST_IN_LEAD ? lines : [`${what}: there are ${lines.length}, so see the details.`];
}

/** Limits on visits and units that apply in network. */
function limitLines(services: readonly ServiceCoverage[], text: ServiceText): string[] {
  const labels = new Map<string, string[]>();
  for (const { label, otherBenefits, notApplicable = [] } of services) {
    if (otherBenefits.length === 0) continue;
    const limits = otherBenefits.filter(
      ({ kind, inNetwork, quantity, deliveryPatterns }) =>
        kind === BENEFIT_KINDS.limitation && inNetwork !== ANSWERS.no && (quantity ?? deliveryPatterns),
    );
    if (limits.length === 0) continue;
    const past = new Set(notApplicable.map((benefit) => text.other(benefit)));
    for (const line of new Set(limits.map((benefit) => text.other(benefit)))) {
      if (!past.has(line)) labels.set(line, [...(labels.get(line) ?? []), label]);
    }
  }
  return Array.from(labels, ([line, names]) => `${names.join(", ")}. ${line}`);
}

/** What the patient pays today, in network or where the payer names no network. */
function costLines({ general, services }: Coverage, text: ServiceText): string[] {
  const office = services.find(({ serviceType }) => serviceType === SERVICE_TYPES.officeVisit);
  const copays: string[] = [];
  const coinsurances: string[] = [];
  const deductibles: string[] = [];
  const add = (lines: string[], title: string, figure: Figure | undefined): void => {
    if (figure && !isBlank(figure)) for (const each of text.figureTexts(figure)) lines.push(`${title}: ${each}`);
  };
  for (const network of ["inNetwork", "networkNotStated"] as const) {
    const where = network === "inNetwork" ? ", in network" : "";
    add(copays, `Office visit copay${where}`, office?.[network].copay);
    const coinsurance = office?.[network].coinsurance;
    if (coinsurance && !isBlank(coinsurance)) add(coinsurances, `Office visit coinsurance${where}`, coinsurance);
    else add(coinsurances, `Coinsurance in general${where}`, general[network].coinsurance);
    for (const [level, name] of LEVELS) {
      if (isBlank(general[network].deductible[level].remaining)) continue;
      add(
        deductibles,
        `Deductible remaining${level === "levelNotStated" ? "" : `, ${name}`}${where}`,
        general[network].deductible[level].remaining,
      );
    }
  }
  return [
    ...capped(copays, "Office visit copays"),
    ...capped(coinsurances, "Coinsurance rates"),
    ...capped(deductibles, "Deductibles remaining"),
    ...capped(limitLines([general, ...services], text), "Limits"),
  ];
}

function personText(title: string, person: CoveredPerson, words: Words, name?: string): string | undefined {
  const facts = joined(
    [name, words.dates(person.dates ?? []), groupText(person), words.ids(person.otherIds), addressText(person.address)],
    "; ",
  );
  return facts && `${title}: ${facts}`;
}

export function coverageLines(coverage: Coverage, labels: Labels): string[] {
  // A coverage that an earlier version stored has no alerts.
  const { status, asOf, alerts = [], patient, subscriber, payer, plans, rejections } = coverage;
  const words = new Words(labels, patient?.diagnoses);
  const text = new ServiceText(coverage, words);
  const facts = [
    payer.organizationName,
    subscriber?.memberId && `member ${subscriber.memberId}`,
    patient?.birthDate && `born ${patient.birthDate}`,
    asOf && `as of ${asOf}`,
  ];
  const lead = [
    joined(facts, ", "),
    ...rejections.map(({ reasonLabel, reason, nextStep, serviceTypes, procedure }) => {
      const service = words.services(serviceTypes) ?? procedure?.code;
      return `Rejected${service ? ` for ${service}` : ""}: ${reasonLabel} [${reason ?? "?"}]. ${nextStep}`;
    }),
    ...alerts.map((alert) => `! ${alert.text}`),
    ...plans.map((plan) => planText(plan, asOf, words)),
    ...new Set(coverage.primaryCareProviders.map((party) => `Primary care provider: ${words.party(party)}`)),
    // Amounts would mislead where this payer is not the one that pays.
    ...(status === "inactive" || alerts.some(({ kind }) => kind === "medicareAdvantage")
      ? []
      : costLines(coverage, text)),
  ];
  const contacts = words.contacts(payer.contacts);
  const details = [
    patient && personText("Patient", patient, words),
    subscriber && patient?.isSubscriber === false
      ? personText("Subscriber", subscriber, words, nameOf(subscriber))
      : undefined,
    contacts && `Payer: ${contacts}`,
  ];
  const lines = [headline(coverage)];
  for (const line of lead) if (line) lines.push(`  ${line}`);
  const count = lines.push("  Details");
  for (const line of details) if (line) lines.push(`    ${line}`);
  text.addLines(lines);
  if (lines.length === count) lines.pop();
  return lines;
}

export async function formatCoverage(coverage: Coverage): Promise<string[]> {
  return coverageLines(coverage, await import("@x12-sdk/271"));
}
