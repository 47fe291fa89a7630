/** What the functions that make a next claim take and give. Only types come from the transaction packages. */
import type * as Remittance5010 from "@x12-sdk/835";
import type * as Remittance4010 from "@x12-sdk/835/4010";
import type * as Dental from "@x12-sdk/837d";
import type * as Institutional from "@x12-sdk/837i";
import type * as Professional from "@x12-sdk/837p";
import type { CheckOptions, IsoDate, IsoTime, Issue } from "@x12-sdk/runtime";
import type { KeyOfAny } from "../drafts.js";
import type { ClaimType } from "../reconcile/result.js";

interface Contexts {
  "837P": Professional.ClaimInContext;
  "837I": Institutional.ClaimInContext;
  "837D": Dental.ClaimInContext;
}

export interface Batches {
  "837P": Professional.ProfessionalClaimBatchInput;
  "837I": Institutional.InstitutionalClaimBatchInput;
  "837D": Dental.DentalClaimBatchInput;
}

export interface Claims {
  "837P": Professional.ClaimInput;
  "837I": Institutional.ClaimInput;
  "837D": Dental.ClaimInput;
}

export interface Coverages {
  "837P": Professional.OtherCoverageInput;
  "837I": Institutional.OtherCoverageInput;
  "837D": Dental.OtherCoverageInput;
}

/** A 5010 claim with the loops around it: an intact item of a reader's `claims`, or of `sentClaims`. */
export type SentClaim<Type extends ClaimType = ClaimType> = { readonly type: Type } & Contexts[Type];

/** A claim of an 835 with its payment: an intact item of a reader's `claims`, or of `remittedClaims`. */
export type RemittedClaim = Remittance5010.ClaimInContext | Remittance4010.ClaimInContext;

/** A checked transaction. Give `data` to the builder of its type, or the whole to `write`. */
export interface NextClaim<Type extends ClaimType = ClaimType> {
  type: Type;
  data: Batches[Type];
}

export interface NextOptions extends CheckOptions {
  /** The new transaction's own reference, BHT03. */
  readonly reference: string;
  /** When the transaction is made. By default, when it is written. */
  readonly date?: IsoDate;
  readonly time?: IsoTime;
  /** Hears of warnings. Errors are thrown. */
  readonly onIssue?: (issue: Issue) => void;
}

/**
 * The three kinds of claim differ in their services, not in what moves from payer to payer. So the code is written
 * for the professional claim with the others' few additions, and each result is checked against its own guide.
 */
export type AnySent = Omit<SentClaim<"837P">, "type" | "claim"> & {
  readonly type: ClaimType;
  readonly claim: AnyClaim;
  readonly subscriber: { readonly payer: Extras<Payer, Payer<"837P">> };
};
export type AnyLine = Professional.ServiceLine & Extras<Line, Professional.ServiceLine>;
export type AnyClaim = Omit<Professional.Claim, "serviceLines"> &
  Extras<Claim, Professional.Claim> & { serviceLines: AnyLine[] };
export type AnyCoverage = Professional.OtherCoverage &
  Extras<Coverage, Professional.OtherCoverage> & { payer: Extras<OtherPayer, Professional.OtherPayer> };

/** The fields that some member of a union has and `Base` lacks. */
type Extras<Union, Base> = { [Key in Exclude<KeyOfAny<Union>, keyof Base>]?: ValueOfAny<Union, Key> };
type ValueOfAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

export type Subscriber<Type extends ClaimType = ClaimType> = Contexts[Type]["subscriber"];
export type Dependent<Type extends ClaimType = ClaimType> = NonNullable<Contexts[Type]["dependent"]>;
export type Payer<Type extends ClaimType = ClaimType> = Subscriber<Type>["payer"];
export type Claim<Type extends ClaimType = ClaimType> = Contexts[Type]["claim"];
export type Line<Type extends ClaimType = ClaimType> = Claim<Type>["serviceLines"][number];
export type Coverage<Type extends ClaimType = ClaimType> = Coverages[Type];
export type OtherPayer<Type extends ClaimType = ClaimType> = Coverage<Type>["payer"];

export type Fields = Record<string, unknown>;
