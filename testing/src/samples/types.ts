/** The sample of each transaction, and the loops of it that can be overridden. */
import type * as T270 from "@x12-sdk/270";
import type * as T271 from "@x12-sdk/271";
import type * as T276 from "@x12-sdk/276";
import type * as T277 from "@x12-sdk/277";
import type * as T277CA from "@x12-sdk/277ca";
import type * as T820 from "@x12-sdk/820";
import type * as T820HIX from "@x12-sdk/820/hix";
import type * as T834 from "@x12-sdk/834";
import type * as T278 from "@x12-sdk/278";
import type * as T278Response from "@x12-sdk/278/response";
import type * as T824 from "@x12-sdk/824";
import type * as T835 from "@x12-sdk/835";
import type * as T835Old from "@x12-sdk/835/4010";
import type * as T837D from "@x12-sdk/837d";
import type * as T837DOld from "@x12-sdk/837d/4010";
import type * as T837I from "@x12-sdk/837i";
import type * as T837IOld from "@x12-sdk/837i/4010";
import type * as T837P from "@x12-sdk/837p";
import type * as T837POld from "@x12-sdk/837p/4010";
import type * as T997 from "@x12-sdk/997";
import type * as T997Old from "@x12-sdk/997/4010";
import type * as T999 from "@x12-sdk/999";
import type { Without } from "@x12-sdk/runtime";

/** The data of each kind of sample, which its builder takes. */
export interface SampleData {
  "837P": T837P.ProfessionalClaimBatchInput;
  "837P/4010": T837POld.ProfessionalClaimBatchInput;
  "837I": T837I.InstitutionalClaimBatchInput;
  "837I/4010": T837IOld.InstitutionalClaimBatchInput;
  "837D": T837D.DentalClaimBatchInput;
  "837D/4010": T837DOld.DentalClaimBatchInput;
  "835": T835.RemittanceInput;
  "835/4010": T835Old.RemittanceInput;
  "270": T270.EligibilityInquiryInput;
  "271": T271.EligibilityResponseInput;
  "276": T276.ClaimStatusRequestInput;
  "277": T277.ClaimStatusResponseInput;
  "277CA": T277CA.ClaimAcknowledgmentInput;
  "834": T834.EnrollmentInput;
  "820": T820.PremiumPaymentInput;
  "820HIX": T820HIX.ExchangePaymentInput;
  "278Request": T278.AuthorizationRequestInput;
  "278Response": T278Response.AuthorizationResponseInput;
  "824": T824.ApplicationAdviceInput;
  "997": T997.FunctionalAcknowledgmentInput;
  "997/4010": T997Old.FunctionalAcknowledgmentInput;
  "999": T999.ImplementationAcknowledgmentInput;
}

export type SampleType = keyof SampleData;
export type ClaimSampleType = Extract<SampleType, `837${string}`>;

/** The item of the list at a path of field names. */
type At<Data, Path> = Path extends `${infer Head}.${infer Rest}`
  ? At<At<Data, Head>, Rest>
  : Data extends unknown
    ? Path extends keyof Data
      ? ItemOf<NonNullable<Data[Path]>>
      : never
    : never;
type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;

interface ClaimPaths {
  billingProvider: "billingProviders";
  subscriber: "billingProviders.subscribers";
  dependent: "billingProviders.subscribers.dependents";
  claim: "billingProviders.subscribers.claims";
  serviceLine: "billingProviders.subscribers.claims.serviceLines";
}

interface EligibilityPaths {
  source: "sources";
  receiver: "sources.receivers";
  subscriber: "sources.receivers.subscribers";
  dependent: "sources.receivers.subscribers.dependents";
}

interface StatusPaths {
  payer: "payers";
  receiver: "payers.receivers";
  provider: "payers.receivers.providers";
  subscriber: "payers.receivers.providers.subscribers";
  dependent: "payers.receivers.providers.subscribers.dependents";
  claim: "payers.receivers.providers.subscribers.claims";
}

interface AcknowledgedPaths {
  source: "sources";
  billingProvider: "sources.receiver.billingProviders";
  patient: "sources.receiver.billingProviders.patients";
  claim: "sources.receiver.billingProviders.patients.claims";
}

interface ReviewPaths {
  payer: "payer";
  requester: "payer.requester";
  subscriber: "payer.requester.subscriber";
  dependent: "payer.requester.subscriber.dependent";
  event: "payer.requester.subscriber.events";
  serviceLine: "payer.requester.subscriber.events.serviceLines";
}

type PathsOf<Type> = Type extends ClaimSampleType
  ? ClaimPaths
  : Type extends `835${string}`
    ? { claim: "claimGroups.claims"; serviceLine: "claimGroups.claims.serviceLines" }
    : Type extends "270" | "271"
      ? EligibilityPaths
      : Type extends "276" | "277"
        ? StatusPaths
        : Type extends "277CA"
          ? AcknowledgedPaths
          : Type extends "834"
            ? { member: "members"; coverage: "members.coverages" }
            : Type extends `820${string}`
              ? { individual: "individuals"; premium: "individuals.premiums" }
              : Type extends `278${string}`
                ? ReviewPaths
                : Type extends "824"
                  ? { result: "results" }
                  : { response: "responses" };

/** Objects are merged, a list replaces the sample's, and `undefined` removes a field. */
export type Changes<Data> = { [Key in Data extends unknown ? keyof Data : never]?: Change<FieldOf<Data, Key>> };
type FieldOf<Data, Key> = Data extends unknown ? (Key extends keyof Data ? Data[Key] : never) : never;
type Change<Value> =
  | Exclude<Value, object>
  | Extract<Value, readonly unknown[]>
  | ([ObjectIn<Value>] extends [never] ? never : Changes<ObjectIn<Value>>)
  | undefined;
type ObjectIn<Value> = Exclude<Extract<Value, object>, readonly unknown[]>;

/** The same changes to every occurrence, or a function of its index in the whole sample. */
type Override<Data> = Changes<Data> | ((index: number) => Changes<Data> | undefined);

export type SampleOverrides<Type extends SampleType> = {
  readonly [Loop in keyof PathsOf<Type>]?: Override<At<SampleData[Type], PathsOf<Type>[Loop]>>;
} & { readonly header?: Changes<SampleData[Type]> };

export interface SampleOptions<Type extends SampleType> {
  /** The same seed and options give the same data. */
  readonly seed?: number | string;
  /**
   * How many claims, patients of a 270 or 271, service lines of a 278, members of an 834, individuals of an 820, or
   * responses of a 997 or 999. One by default.
   */
  readonly count?: number;
  /** The share of patients who are dependents, from 0 to 1. None by default. */
  readonly dependents?: number;
  /** The share of an 837's patients for whom another payer paid first. None by default. */
  readonly secondary?: number;
  /** The share of an answer's claims or patients that are denied or rejected. None by default. */
  readonly failures?: number;
  readonly overrides?: SampleOverrides<Type>;
}

/** A claim with the loops around it, as `prepareClaims` takes it. */
export interface SampleRow<Type extends ClaimSampleType> {
  billingProvider: Without<At<SampleData[Type], ClaimPaths["billingProvider"]>, "subscribers">;
  subscriber: Without<At<SampleData[Type], ClaimPaths["subscriber"]>, "claims" | "dependents">;
  dependent?: Without<At<SampleData[Type], ClaimPaths["dependent"]>, "claims">;
  claim: At<SampleData[Type], ClaimPaths["claim"]>;
}
