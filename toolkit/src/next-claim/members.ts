/** Moves the two policies to their places: the next payer's to loop 2000B, and the one that has paid to loop 2320. */
import { omit, pick, type Draft, type Keys } from "../drafts.js";
import { RELATIONSHIPS } from "../generated/jobs/codes.js";
import { NAME } from "./assemble.js";
import type {
  AnyClaim,
  AnyCoverage,
  AnySent,
  Claim,
  Coverage,
  Dependent,
  OtherPayer,
  Payer,
  Subscriber,
} from "./types.js";

const POLICY = [
  ...(["payerSequence", "groupNumber", "groupName", "claimFilingIndicator"] as const satisfies Keys<
    Subscriber | Coverage
  >),
  "insuranceType" satisfies keyof (Subscriber<"837P" | "837D"> | Coverage<"837P" | "837D">),
] as const;
const MEMBER = [...NAME, "memberId", "standardHealthId", "address", "ssn"] as const satisfies Keys<
  Subscriber | Coverage["subscriber"]
>;
const PAYER = ["organizationName", "payerId", "planId", "address", "otherIds"] as const satisfies Keys<
  Payer | OtherPayer
>;
const PATIENT = [
  ...(["address", "birthDate", "gender"] as const satisfies Keys<Subscriber | Dependent>),
  ...(["deathDate", "weight", "pregnant"] as const satisfies Keys<Subscriber<"837P"> | Dependent<"837P">>),
];
/** On the claim for the payer that gets it, and on loop 2320 for any other. */
const CONSENTS = [
  ...(["benefitsAssigned", "releaseOfInformation"] as const satisfies Keys<Claim | Coverage>),
  "patientSignatureSource" satisfies keyof (Claim<"837P"> | Coverage<"837P">),
] as const;
/** On the claim for the payer that gets it, and on loop 2330B for any other. */
const PAYERS_NUMBERS = [
  ...(["priorAuthorizationNumber", "referralNumber"] as const satisfies Keys<Claim | OtherPayer>),
  "predeterminationNumber" satisfies keyof (Claim<"837D"> | OtherPayer<"837D">),
] as const;

/** The policy that the claim was sent to, as another coverage. */
export function asOtherCoverage({
  subscriber,
  dependent,
  claim,
}: AnySent): Draft<Coverage> & { payer: Draft<OtherPayer> } {
  return {
    ...pick(subscriber, ...POLICY),
    relationship: dependent?.relationship ?? RELATIONSHIPS.self,
    ...pick(claim, ...CONSENTS),
    subscriber: pick(subscriber, ...MEMBER),
    payer: { ...pick(subscriber.payer, ...PAYER), ...pick(claim, ...PAYERS_NUMBERS) },
  };
}

/** The patient is the subscriber or a dependent, whichever they were under the earlier policy. */
export function asDestination(
  sent: AnySent,
  next: AnyCoverage,
): { subscriber: Draft<Subscriber> & { payer: Draft<Payer> }; dependent?: Draft<Dependent> } {
  const patient: Draft<Subscriber> = sent.dependent ?? sent.subscriber;
  const policy = { ...pick(next, ...POLICY), payer: pick(next.payer, ...PAYER) };
  const member = pick(next.subscriber, ...MEMBER);
  if (next.relationship === RELATIONSHIPS.self)
    return { subscriber: { ...policy, relationship: RELATIONSHIPS.self, ...member, ...pick(patient, ...PATIENT) } };
  const dependent: Draft<Dependent> = { relationship: next.relationship, ...pick(patient, ...NAME, ...PATIENT) };
  return { subscriber: { ...policy, ...member }, dependent };
}

/** The claim with the next payer's consents and numbers in place of the earlier payer's. */
export function withTermsOf(claim: Partial<AnyClaim>, next: AnyCoverage): Draft<Claim> {
  return {
    ...omit(claim, ...CONSENTS, ...PAYERS_NUMBERS),
    ...pick(next, ...CONSENTS),
    ...pick(next.payer, ...PAYERS_NUMBERS),
  };
}
