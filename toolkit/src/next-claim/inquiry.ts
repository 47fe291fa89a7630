/** The 276 that asks after a claim. */
import type * as Asked from "@x12-sdk/276";
import { pick, type Draft, type Keys } from "../drafts.js";
import { CODE_SETS, GENDERS, ID_KINDS } from "../generated/jobs/codes.js";
import { periodOf, serviceDateOf } from "../reconcile/values.js";
import { checked, NAME, PERSON_NAME } from "./assemble.js";
import { checkedSent } from "./items.js";
import { refuse } from "./problems.js";
import type { AnyClaim, AnyLine, AnySent, NextOptions, SentClaim } from "./types.js";

export interface InquiryOptions extends NextOptions {
  /** What the 277 will repeat. By default, the patient control number. */
  readonly traceNumber?: string;
  /** Narrows the question to the claim that the payer knows by this number. */
  readonly payerClaimControlNumber?: string;
  /** Also ask about each line, or the lines with these numbers. Not every payer answers by line. */
  readonly serviceLines?: boolean | readonly number[];
}

export interface StatusInquiry {
  type: "276";
  data: Asked.ClaimStatusRequestInput;
}

const MEMBER = [...NAME, "memberId", "standardHealthId"] as const satisfies Keys<Asked.Subscriber>;
const RECEIVER = [
  "lastName",
  "organizationName",
  "firstName",
  "middleName",
  "etin",
] as const satisfies Keys<Asked.InformationReceiver>;
const PAYER = ["organizationName", "payerId", "planId"] as const satisfies Keys<Asked.Payer>;
const PROCEDURE = ["qualifier", "code", "modifiers"] as const satisfies Keys<Asked.Procedure>;

export async function statusInquiry(sent: SentClaim, options: InquiryOptions): Promise<StatusInquiry> {
  const item = checkedSent(sent);
  const { submitter, subscriber, dependent } = item;
  const claims = [questionOf(item, options)];
  const patient: Draft<Asked.Subscriber> = dependent
    ? {
        dependents: [
          {
            ...pick(dependent, ...(PERSON_NAME satisfies Keys<Asked.Dependent>)),
            ...demographicsOf(dependent),
            claims,
          } satisfies Draft<Asked.Dependent>,
        ],
      }
    : { ...demographicsOf(subscriber), claims };
  const subscribers = [{ ...pick(subscriber, ...MEMBER), ...patient }];
  const providers: Draft<Asked.Provider>[] = [{ ...providerOf(item), subscribers }];
  const receivers: Draft<Asked.InformationReceiver>[] = [{ ...pick(submitter, ...RECEIVER), providers }];
  const payers: Draft<Asked.Payer>[] = [{ ...pick(subscriber.payer, ...PAYER), receivers }];
  const { reference, date, time } = options;
  return checked("276", { reference, date, time, payers } satisfies Draft<Asked.ClaimStatusRequest>, options);
}

/** A 276 has no code for an unknown gender. */
function demographicsOf({
  birthDate,
  gender,
}: Pick<AnySent["subscriber"], "birthDate" | "gender">): Pick<Draft<Asked.Subscriber>, "birthDate" | "gender"> {
  return { birthDate, gender: gender === GENDERS.unknown ? undefined : gender };
}

function providerOf({ billingProvider, subscriber }: AnySent): Draft<Asked.Provider> {
  const { npi, employerId, ssn } = billingProvider;
  const ids = [subscriber.payer.billingProviderId ?? [], subscriber.payer.billingProviderIds ?? []].flat();
  const payersId = ids.find(({ qualifier }) => qualifier === ID_KINDS.payersOwn)?.id;
  const id: Draft<Asked.Provider> = npi
    ? { npi }
    : payersId
      ? { serviceProviderId: payersId }
      : { taxId: employerId ?? ssn };
  return { ...pick(billingProvider, ...(NAME satisfies Keys<Asked.Provider>)), ...id };
}

function questionOf({ claim, subscriber }: AnySent, options: InquiryOptions): Draft<Asked.Claim> {
  const { patientControlNumber, facilityType, frequency, serviceLines } = claim;
  const dates = claim.statementPeriod
    ? [claim.statementPeriod]
    : serviceLines.map((line) => line.serviceDate ?? claim.serviceDate);
  return {
    traceNumber: options.traceNumber ?? patientControlNumber,
    payerClaimControlNumber: options.payerClaimControlNumber,
    billType: facilityType && facilityType + frequency,
    clearinghouseTraceNumber: claim.clearinghouseTraceNumber,
    patientControlNumber,
    groupNumber: subscriber.groupNumber,
    totalCharge: claim.totalCharge,
    serviceDate: serviceDateOf(periodOf(dates)),
    serviceLines: askedLines(serviceLines, options)?.map((line) => lineQuestionOf(line, claim)),
  };
}

function askedLines(
  lines: readonly AnyLine[],
  { serviceLines = false }: InquiryOptions,
): readonly AnyLine[] | undefined {
  if (typeof serviceLines === "boolean") return serviceLines ? lines : undefined;
  return serviceLines.map(
    (number, index) =>
      lines[number - 1] ??
      refuse("next-claim-unusable", "The claim has no such line. Lines count from 1.", {
        path: `serviceLines[${index}]`,
      }),
  );
}

function lineQuestionOf(line: AnyLine, claim: AnyClaim): Draft<Asked.ServiceLine> {
  const { procedure, revenueCode } = line;
  return {
    procedure: procedure ? pick(procedure, ...PROCEDURE) : { qualifier: CODE_SETS.revenue, code: revenueCode },
    charge: line.charge,
    revenueCode: procedure && revenueCode,
    // A dental line leaves out a count of one.
    units: line.units ?? "1",
    lineControlNumber: line.lineControlNumber,
    serviceDate: line.serviceDate ?? claim.serviceDate ?? claim.statementPeriod,
  };
}
