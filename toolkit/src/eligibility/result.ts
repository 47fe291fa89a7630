/** What a 271 says of one patient. All of it is plain data. */
import type { DateRange, Decimal } from "@x12-sdk/runtime";
import type { Answer, Benefit, Person, RejectionLevel, RelatedParty } from "./answers.js";

/** An amount that the payer gave, with the `benefits` that it rests on. */
export type StatedFigure =
  | { state: "known"; value: Decimal; timePeriod?: string; benefits: Benefit[] }
  /** The payer gave different values, and nothing that tells them apart. */
  | { state: "conflicting"; values: string[]; benefits: Benefit[] }
  /** What the payer gave is no number. `values` has it as it came. */
  | { state: "unreadable"; values: string[]; benefits: Benefit[] };

/** An amount that holds only under its `condition`, such as "Medicare Part B" or "SPECIALIST". */
export type ConditionalFigure = StatedFigure & { condition: string };

/**
 * One amount for a whole service. Narrow it on `state`: only a known figure has a `value`. In any state, `conditional`
 * lists the amounts that hold only for one plan, period, place, quantity or message.
 */
export type Figure = ({ state: "unknown" } | StatedFigure) & { conditional?: ConditionalFigure[] };

/** An answer that holds only under its `condition`. */
export interface Conditional<Value> {
  value: Value;
  condition: string;
  benefits: Benefit[];
}

/** None of the three is ever worked out from the others. */
export interface Accumulator {
  total: Figure;
  remaining: Figure;
  /** How much has been met so far. */
  yearToDate: Figure;
}

export interface Accumulators {
  individual: Accumulator;
  family: Accumulator;
  levelNotStated: Accumulator;
}

export type ServiceStatus = "active" | "inactive" | "notCovered" | "conflicting" | "unknown";
export type Network = "inNetwork" | "outOfNetwork" | "networkNotStated";

export interface NetworkCoverage {
  status: ServiceStatus;
  /** Statuses of a part of the service, such as an exclusion. They never set `status`. */
  conditionalStatuses?: Conditional<ServiceStatus>[];
  copay: Figure;
  /** The patient's share, as a fraction: `"0.2"` is 20%. */
  coinsurance: Figure;
  deductible: Accumulators;
  outOfPocket: Accumulators;
  authorizationRequired: "yes" | "no" | "conflicting" | "unknown";
  /** Whether a part of the service needs authorization. They never set `authorizationRequired`. */
  conditionalAuthorizations?: Conditional<NetworkCoverage["authorizationRequired"]>[];
}

export interface ServiceCoverage extends Record<Network, NetworkCoverage> {
  /** Absent when the payer answered for a `procedure`. */
  serviceType?: string;
  procedure?: Benefit["procedure"];
  label: string;
  /** That there is no cover outside the network does not count here: see `outOfNetwork.status`. */
  status: ServiceStatus;
  /** Its benefits that no field above stands for: limits, exclusions, lifetime amounts, those of other dates. */
  otherBenefits: Benefit[];
  /** Those of `otherBenefits` that do not apply on the date of service. */
  notApplicable?: Benefit[];
}

export interface Plan {
  status: "active" | "inactive";
  /** EB01, which tells more: capitated, or under investigation. */
  kind: string;
  planName?: string;
  insuranceType?: string;
  insuranceTypeLabel?: string;
  coverageLevel?: string;
  groupNumber?: string;
  groupName?: string;
  startDate?: string;
  endDate?: string;
  /** For a plan that the payer names only on some services, such as a dental plan. */
  serviceTypes?: string[];
  /** Whether `status` holds on the coverage's `asOf` day. Absent without that day. */
  applies?: boolean;
}

export type CoverageAlertKind =
  | "deceased"
  | "notPayable"
  | "partlyActive"
  | "outsideDates"
  | "underInvestigation"
  | "gracePeriod"
  | "identityChanged"
  | "medicareAdvantage"
  | "managedCare"
  | "otherPayer"
  | "drugPlan"
  | "qmb"
  | "hospice"
  | "homeHealth"
  | "longTermCare"
  | "restrictedProvider"
  | "spendDown"
  | "cardLost"
  | "askPayer"
  | "unplaced";

/** Something to act on before the visit or the claim. A later version may add kinds. */
export interface CoverageAlert {
  kind: CoverageAlertKind;
  /** What it means and what to do. It can hold patient data. */
  text: string;
  /** The benefit that it comes from, if one does. */
  benefit?: Benefit;
}

export interface CoverageDate {
  /** DTP01, such as `"343"`: the premium is paid through this day. */
  qualifier?: string;
  date?: DateRange | string;
}

/** A party, with the benefit that names it. */
export interface CoverageParty {
  party: RelatedParty;
  benefit: Benefit;
}

export interface CoverageRejection {
  level: RejectionLevel;
  /** For a rejected benefit. */
  serviceTypes?: string[];
  procedure?: Benefit["procedure"];
  reason?: string;
  reasonLabel: string;
  followUp?: string;
  /** What to do, in a sentence or two. */
  nextStep: string;
}

export interface CoveredPerson {
  lastName?: string;
  firstName?: string;
  birthDate?: string;
  deathDate?: string;
  gender?: string;
  address?: Person["address"];
  groupNumber?: string;
  groupName?: string;
  /** The id that the payer has replaced (REF*Q4). */
  priorMemberId?: string;
  /** Without a Social Security number. */
  otherIds?: { qualifier?: string; id?: string; description?: string }[];
  /** Every date that the payer gives for this person. */
  dates?: CoverageDate[];
  diagnoses?: Person["diagnoses"];
}

export interface Coverage {
  /**
   * `conflicting`: some coverage is active and some is not, so see `alerts`. `rejected`: the payer did not answer. That,
   * like `unknown`, does not mean that there is no coverage.
   */
  status: "active" | "inactive" | "conflicting" | "rejected" | "unknown";
  /** The day that `status` is for: the `date` option, or else the answer's own day if the status depends on the day. */
  asOf?: string;
  /** The most urgent first. */
  alerts: CoverageAlert[];
  /** The payers that the answer says to bill in place of this one, or before it. `alerts` says for which care. */
  billTo: RelatedParty[];
  payer: { organizationName?: string; payerId?: string; contacts?: NonNullable<Answer["source"]>["contacts"] };
  /** Absent when the inquiry was rejected before it came to a person. */
  patient?: CoveredPerson & { isSubscriber: boolean; relationship?: string };
  subscriber?: CoveredPerson & { memberId?: string };
  /** To match the answer to its 270. */
  traceNumbers: string[];
  plans: Plan[];
  /** The plan as a whole: service type 30, and benefits that name no service. Deductibles are mostly here. */
  general: ServiceCoverage;
  /** The other services, in the payer's order. They inherit nothing from `general`. */
  services: ServiceCoverage[];
  primaryCareProviders: RelatedParty[];
  /** Other insurers, and Medicare Advantage and managed care plans. */
  otherPayers: RelatedParty[];
  /** Every party under any benefit, whatever its dates. */
  parties: CoverageParty[];
  rejections: CoverageRejection[];
}
