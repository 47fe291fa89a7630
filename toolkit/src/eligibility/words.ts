/** The parts of a benefit in words. The text, the CSV and each `condition` all use these. */
import type { Unplaced } from "@x12-sdk/runtime";
import { ANSWERS, BENEFIT_KINDS, COVERAGE_LEVELS, ROLES, TIME_PERIODS } from "../generated/jobs/codes.js";
import { MEDICARE_DATES, PERIODS, TALLIES } from "../generated/jobs/eligibility.js";
import { labelOf, type Words as LabelTable } from "../glossary/meanings.js";
import { joined, nameOf } from "../rows/fields.js";
import type { Benefit, Labels, Person, RelatedParty } from "./answers.js";
import { datesOf, type Day, type Term } from "./dates.js";
import { isAccumulator } from "./kinds.js";
import { amountText, percentText } from "./numbers.js";
import type { CoverageDate, CoveredPerson } from "./result.js";

type Text = string | undefined;
type Pattern = NonNullable<Benefit["deliveryPatterns"]>[number];

/** Not the Social Security number, which a front desk has no use for. */
const PARTY_IDS = Object.entries({
  payerId: "payer id",
  planId: "plan id",
  npi: "NPI",
  memberId: "member id",
  standardHealthId: "health id",
  serviceProviderId: "provider id",
  facilityId: "facility id",
  pharmacyProcessorId: "pharmacy processor id",
  naicCode: "NAIC code",
  etin: "ETIN",
  taxId: "tax id",
  employerId: "employer id",
}) as [keyof RelatedParty, string][];

/** Lowercase for the middle of a sentence, unless it starts with a name or an acronym. */
const lowered = new Map<string, string>();
function lower(label: string): string {
  if (!lowered.has(label))
    lowered.set(label, /^(?:.[A-Z]|Medi)/.test(label) ? label : label.charAt(0).toLowerCase() + label.slice(1));
  return lowered.get(label)!;
}

function word(table: LabelTable, code: Text): Text {
  const label = labelOf(table, code);
  return label === undefined ? code : lower(label);
}

function counted(count: string | number | undefined, units: Text): Text {
  return joined([count, [1, "1"].includes(count ?? 0) ? units?.replace(/s$/, "") : units]);
}

export function dayText(date: Day): Text {
  return typeof date === "object" ? (date.from === date.to ? date.from : `${date.from} to ${date.to}`) : date;
}

export function termsText(terms: readonly Term[]): Text {
  if (terms.length === 0) return undefined;
  const texts = terms.map(({ startDate, endDate }) =>
    joined([startDate && `from ${startDate}`, endDate && `to ${endDate}`]),
  );
  return joined([...new Set(texts)], " and ");
}

export function addressText({ line1, line2, city, state, postalCode, country }: Person["address"] = {}): Text {
  return joined([line1, line2, city, joined([state, postalCode]), country], ", ");
}

export function groupText({ groupNumber, groupName }: Pick<Benefit, "groupNumber" | "groupName">): Text {
  return (groupNumber ?? groupName) && joined(["group", groupNumber, groupName]);
}

export function unplacedText(unplaced: readonly Unplaced[] | undefined): Text {
  const texts = unplaced?.map((stray) =>
    "elements" in stray ? [stray.segment, ...stray.elements].join("*") : `${stray.element}=${stray.value}`,
  );
  return joined(texts, ", ");
}

/** One person is the usual level, and a family's deductible is a figure of its own. */
export function isLevelImplied(benefit: Benefit): boolean {
  const { coverageLevel } = benefit;
  return (
    coverageLevel === "IND" ||
    coverageLevel === "EMP" ||
    (coverageLevel === COVERAGE_LEVELS.family && isAccumulator(benefit))
  );
}

export class Words {
  constructor(
    readonly labels: Labels,
    private readonly diagnoses: Person["diagnoses"],
  ) {}

  kind({ kind }: Pick<Benefit, "kind">): string {
    return labelOf(this.labels.BenefitKindLabels, kind) ?? `Benefit ${kind ?? "of no kind"}`;
  }

  insuranceType({ insuranceType }: Benefit): Text {
    return labelOf(this.labels.InsuranceTypeLabels, insuranceType) ?? insuranceType;
  }

  level({ coverageLevel }: Pick<Benefit, "coverageLevel">): Text {
    return word(this.labels.CoverageLevelLabels, coverageLevel);
  }

  period({ timePeriod }: Pick<Benefit, "timePeriod">): Text {
    return word(this.labels.TimePeriodLabels, timePeriod);
  }

  /** "per visit", "remaining". */
  per({ timePeriod }: Pick<Benefit, "timePeriod">): Text {
    const period = this.period({ timePeriod });
    return period && !TALLIES.includes(timePeriod!) ? `per ${period === "years" ? "year" : period}` : period;
  }

  services(serviceTypes: readonly string[] | undefined): Text {
    return joined(
      serviceTypes?.map((code) => word(this.labels.ServiceTypeLabels, code)),
      ", ",
    );
  }

  value({ amount, percent }: Benefit): Text {
    if (amount === undefined) return percent && percentText(percent);
    return percent === undefined ? amountText(amount) : `${amountText(amount)} ${percentText(percent)}`;
  }

  quantity({ quantity, quantityKind }: Benefit): Text {
    return quantity && counted(quantity, word(this.labels.QuantityQualifierLabels, quantityKind));
  }

  /** HSD: "24 visits in 1 year", "2 visits remaining", "over 60 days". */
  limits({ deliveryPatterns }: Benefit): Text {
    return joined(
      deliveryPatterns?.map((pattern) => this.pattern(pattern)),
      ", ",
    );
  }

  private pattern({
    quantity,
    quantityKind,
    interval,
    intervalUnit,
    timePeriod,
    periodCount,
    days,
    timeOfDay,
  }: Pattern): Text {
    const { labels } = this;
    const amount = quantity && counted(quantity, word(labels.QuantityQualifierLabels, quantityKind));
    const unit = word(labels.UnitOfMeasureLabels, intervalUnit);
    const period = this.period({ timePeriod });
    const bound = labelOf({ [TIME_PERIODS.exceeded]: "over", [TIME_PERIODS.notExceeded]: "up to" }, timePeriod);
    const isTally = TALLIES.includes(timePeriod ?? "");
    // With no interval, Medicare's unit says what the period count counts.
    const countsUnits = isTally && interval === undefined && periodCount !== undefined;
    const every = countsUnits
      ? undefined
      : interval
        ? `every ${counted(interval, unit)}`
        : unit && `per ${counted(1, unit)!.slice(2)}`;
    const count = counted(periodCount, countsUnits ? unit : undefined);
    const span = isTally
      ? joined(bound && count ? [bound, count] : [count, period])
      : periodCount === undefined
        ? this.per({ timePeriod })
        : `${every ? "for" : "in"} ${counted(periodCount, period?.replace(/s?$/, "s"))}`;
    return joined([
      amount,
      every,
      span,
      word(labels.DeliveryDaysLabels, days),
      word(labels.DeliveryTimeLabels, timeOfDay),
    ]);
  }

  dates(dates: readonly CoverageDate[], benefit?: Benefit): Text {
    if (dates.length === 0) return undefined;
    const texts = dates.map(({ qualifier = "", date }) => {
      const key = `${benefit?.kind}/${benefit?.kind === BENEFIT_KINDS.facility ? benefit.serviceTypes?.[0] : benefit?.procedure && benefit.insuranceType}/${qualifier}`;
      const label = labelOf(MEDICARE_DATES, key) ?? word(this.labels.DateQualifierLabels, qualifier);
      return joined([
        label,
        typeof date === "string" && PERIODS.includes(qualifier) ? "from" : undefined,
        dayText(date),
      ]);
    });
    return joined(texts, ", ");
  }

  ids(ids: CoveredPerson["otherIds"]): Text {
    return joined(
      ids?.map(({ qualifier, id, description }) =>
        joined([word(this.labels.ReferenceQualifierLabels, qualifier), id, description]),
      ),
      ", ",
    );
  }

  contacts(contacts: RelatedParty["contacts"]): Text {
    const texts = contacts?.flatMap(({ name, numbers = [] }) => [
      name,
      ...numbers.map(({ kind, value }) => joined([word(this.labels.ContactNumberKindLabels, kind), value])),
    ]);
    return joined(texts, ", ");
  }

  /** Its name, and in brackets how to identify and reach it. */
  party(party: RelatedParty): string {
    const ids = PARTY_IDS.map(([field, label]) => party[field] && `${label} ${party[field] as string}`);
    const facts = joined(
      [
        ...ids,
        this.contacts(party.contacts),
        addressText(party.address),
        party.taxonomyCode && `specialty ${party.taxonomyCode}`,
        unplacedText(party.unplaced),
      ],
      ", ",
    );
    const name = nameOf(party);
    return name && facts ? `${name} [${facts}]` : (name ?? facts ?? "not named");
  }

  parties({ kind, relatedParties }: Benefit): Text {
    if (!relatedParties) return undefined;
    const roleOf = ({ role }: RelatedParty): Text =>
      kind === BENEFIT_KINDS.primaryCareProvider && role === ROLES.primaryCare
        ? undefined
        : word(this.labels.EntityRoleLabels, role);
    return joined(
      relatedParties.map((party) => joined([roleOf(party), this.party(party)], ": ")),
      "; ",
    );
  }

  /** The injuries and diagnoses that it is limited to. */
  cases({ details = [], diagnosisPointers = [] }: Benefit): Text {
    const injuries = details.map(({ injuryCode, ncciInjuryCode, description, unplaced }) => {
      const code = injuryCode ?? ncciInjuryCode;
      return joined([code && `injury ${code}`, description, unplacedText(unplaced)]);
    });
    const diagnoses = diagnosisPointers.map(
      (at) => `diagnosis ${this.diagnoses?.[Number(at) - 1]?.code ?? `number ${at}`}`,
    );
    return joined([...injuries, ...diagnoses], ", ");
  }

  /** All that it says beside its kind, service, network, value and period. */
  conditions(benefit: Benefit, planTerms: readonly Term[] = []): string {
    const { authorizationRequired: authorization, details, messages } = benefit;
    let text = "";
    const add = (part: Text): void => {
      if (part) text = text ? `${text}; ${part}` : part;
    };
    if (!isLevelImplied(benefit)) add(this.level(benefit));
    add(this.insuranceType(benefit));
    add(benefit.planName);
    add(termsText(planTerms));
    add(this.quantity(benefit));
    add(benefit.deliveryPatterns && this.limits(benefit));
    add(
      details &&
        joined(
          details.map(({ placeOfService }) => placeOfService && `place of service ${placeOfService}`),
          ", ",
        ),
    );
    add((details ?? benefit.diagnosisPointers) && this.cases(benefit));
    add(this.dates(datesOf(benefit), benefit));
    add(groupText(benefit));
    add(this.ids(benefit.otherIds));
    if (authorization === ANSWERS.yes || authorization === ANSWERS.no)
      add(`${authorization === ANSWERS.no ? "no " : ""}authorization required`);
    messages?.forEach(add);
    add(this.parties(benefit));
    add(benefit.unplaced && `not understood: ${unplacedText(benefit.unplaced)}`);
    return text;
  }
}
