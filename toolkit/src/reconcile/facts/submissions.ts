/** The claims of an 837 of any kind and release. */
import { FREQUENCIES, TAX_IDS } from "../../generated/jobs/codes.js";
import type { ClaimType } from "../result.js";
import { amountOf, controlKey, dateOf, momentOf, periodOf, plain, plainList, type LooseDate } from "../values.js";
import { envelopeKey, routeOf, type Batch, type Origin, type Procedure, type Submission } from "./facts.js";

interface Person {
  readonly lastName?: string;
  readonly firstName?: string;
  readonly memberId?: string;
  readonly standardHealthId?: string;
  readonly birthDate?: string;
}

interface Payer {
  readonly organizationName?: string;
  readonly payerId?: string;
  readonly planId?: string;
}

interface Claim {
  readonly patientControlNumber?: string;
  readonly totalCharge?: string;
  readonly frequency?: string;
  readonly payerClaimControlNumber?: string;
  readonly serviceDate?: LooseDate;
  readonly statementPeriod?: LooseDate;
  readonly renderingProvider?: { readonly npi?: string };
  readonly otherCoverages?: readonly { readonly payer?: Payer }[];
  readonly serviceLines?: readonly {
    readonly lineControlNumber?: string;
    readonly procedure?: Procedure;
    readonly revenueCode?: string;
    readonly serviceDate?: LooseDate;
    readonly charge?: string;
  }[];
}

interface Provider extends Person {
  readonly organizationName?: string;
  readonly npi?: string;
  readonly employerId?: string;
  readonly ssn?: string;
  readonly otherIds?: readonly { readonly qualifier?: string; readonly id?: string }[];
  /** 4010 gives the payee ids of its own. */
  readonly payTo?: { readonly npi?: string; readonly address?: unknown };
  /** A plan that claims back what it paid. The payment goes to it. */
  readonly payToPlan?: { readonly employerId?: string };
}

interface Subscriber extends Person {
  readonly payerSequence?: string;
  readonly payer?: Payer;
}

interface Header {
  readonly reference?: string;
  readonly date?: string;
  readonly time?: string;
  readonly submitter?: { readonly etin?: string };
}

export interface SentRow {
  readonly header?: Header;
  readonly billingProvider?: Provider;
  readonly subscriber?: Subscriber;
  readonly dependent?: Person;
  readonly claim?: Claim;
}

type WithClaims = { readonly claims?: readonly Claim[] };
type Family = Subscriber & WithClaims & { readonly dependents?: readonly (Person & WithClaims)[] };
export type SentData = Header & {
  readonly billingProviders?: readonly (Provider & { readonly subscribers?: readonly Family[] })[];
};

/** The claims of a transaction that was read whole, as a stream would hand them over. */
export function* sentRows({ billingProviders = [], ...header }: SentData): Generator<SentRow> {
  for (const { subscribers = [], ...billingProvider } of billingProviders) {
    for (const { claims = [], dependents = [], ...subscriber } of subscribers) {
      for (const claim of claims) yield { header, billingProvider, subscriber, claim };
      for (const { claims = [], ...dependent } of dependents) {
        for (const claim of claims) yield { header, billingProvider, subscriber, dependent, claim };
      }
    }
  }
}

export function batchOf({ header = {} }: SentRow, origin: Origin): Batch {
  return {
    key: envelopeKey(origin) + (header.reference ?? ""),
    route: routeOf(origin, "out"),
    interchangeKey: envelopeKey({ ...origin, group: {}, transaction: {} }),
    interchangeNumber: controlKey(origin.interchange.controlNumber),
    interchangeMoment: momentOf(origin.interchange),
    groupNumber: controlKey(origin.group.controlNumber),
    transactionNumber: controlKey(origin.transaction.controlNumber),
    reference: header.reference,
    submitterId: plain(header.submitter?.etin),
  };
}

export function submissionOf(type: ClaimType, row: SentRow, origin: Origin, batch = batchOf(row, origin)): Submission {
  const { header = {}, billingProvider: provider = {}, subscriber = {}, dependent, claim = {} } = row;
  const { payer = {} } = subscriber;
  const { patientControlNumber = "", frequency, serviceLines = [], otherCoverages = [] } = claim;
  const patient = dependent ?? subscriber;
  const charged = amountOf(claim.totalCharge);
  const claimDate = claim.statementPeriod ?? claim.serviceDate;
  const otherTaxIds = provider.otherIds?.filter(({ qualifier }) => TAX_IDS.includes(qualifier)) ?? [];
  return {
    kind: "submission",
    type,
    transactionKey: batch.key,
    identity: JSON.stringify([
      patientControlNumber,
      frequency,
      charged,
      subscriber.memberId,
      payer.payerId,
      provider.npi,
    ]),
    // A batch that is sent again keeps its own date and gets a new envelope.
    moment: [momentOf(header), momentOf(origin.group), batch.interchangeMoment].sort().at(-1)!,
    position: 0,
    files: [],
    batch,
    patientControlNumber,
    frequency,
    payerSequence: subscriber.payerSequence,
    payerClaimControlNumber: claim.payerClaimControlNumber,
    npis: plainList(provider.npi, provider.payTo?.npi),
    taxIds: plainList(
      provider.employerId,
      provider.ssn,
      provider.payToPlan?.employerId,
      ...otherTaxIds.map(({ id }) => id),
    ),
    renderingNpi: plain(claim.renderingProvider?.npi),
    payerIds: plainList(payer.payerId, payer.planId),
    payerName: plain(payer.organizationName),
    otherPayers: otherCoverages.flatMap(({ payer }) =>
      plainList(payer?.payerId, payer?.planId, payer?.organizationName),
    ),
    memberIds: plainList(subscriber.memberId, subscriber.standardHealthId, dependent?.memberId),
    lastName: plain(patient.lastName),
    firstName: plain(patient.firstName),
    birthDate: dateOf(patient.birthDate),
    period: periodOf([claimDate, ...serviceLines.map(({ serviceDate }) => serviceDate)]),
    charged,
    lines: serviceLines.map(({ lineControlNumber, procedure, revenueCode, serviceDate, charge }) => ({
      lineControlNumber,
      procedure,
      revenueCode,
      period: periodOf([serviceDate ?? claimDate]),
      charged: amountOf(charge),
    })),
    shown: {
      patient: {
        lastName: patient.lastName,
        firstName: patient.firstName,
        memberId: patient.memberId ?? subscriber.memberId,
      },
      billingProvider: {
        organizationName: provider.organizationName,
        lastName: provider.lastName,
        firstName: provider.firstName,
        npi: provider.npi,
      },
      payer: { organizationName: payer.organizationName, payerId: payer.payerId, planId: payer.planId },
    },
  };
}

/** Whether it replaces or voids an earlier claim. */
export function isCorrection({ frequency }: Submission): boolean {
  return frequency === FREQUENCIES.corrected || frequency === FREQUENCIES.replacement || frequency === FREQUENCIES.void;
}
