/** The claim to the next payer, once the one before it has decided. */
import { omit, unlessEmpty, type Draft, type Keys } from "../drafts.js";
import { FREQUENCIES, PAYER_SEQUENCES } from "../generated/jobs/codes.js";
import { PARTS_OF_STAY, PAYER_ORDER } from "../generated/jobs/next-claim.js";
import type { PayerOptions } from "../reconcile/match/evidence.js";
import type { ClaimType } from "../reconcile/result.js";
import { sortedBy } from "../reconcile/values.js";
import { coverageDecision, lineAdjudications, payerDecision } from "./adjudication.js";
import { batchOf, checked } from "./assemble.js";
import { checkedSent } from "./items.js";
import { asDestination, asOtherCoverage, withTermsOf } from "./members.js";
import { earlierProviderIds, nextBillingIds, nextProviders, withLineIdsMoved } from "./payer-ids.js";
import { refuse } from "./problems.js";
import { decisionOf, type Decision } from "./remittance-fit.js";
import { LEFT_TO_CALLER, warningsOf } from "./secondary-warnings.js";
import type { AnyCoverage, AnySent, Batches, Claim, Claims, Coverage, Coverages, Line } from "./types.js";
import type { NextClaim, NextOptions, RemittedClaim, SentClaim } from "./types.js";

export interface SecondaryOptions<Type extends ClaimType = ClaimType> extends NextOptions, PayerOptions {
  /** Who gets the new batch: the next payer, or your clearinghouse. */
  readonly receiver: Batches[Type]["receiver"];
  /** By default as in the sent claim. Give it if this receiver knows you by another ETIN. */
  readonly submitter?: Batches[Type]["submitter"];
  /** The next payer's policy, if the sent claim does not list it in `otherCoverages`; or else fields to set on it. */
  readonly coverage?: Partial<Omit<Coverages[Type], "payerSequence">>;
  /** Fields of the new claim to set. One that is `undefined` is removed. */
  readonly changes?: Partial<Omit<Claims[Type], "totalCharge" | "serviceLines" | "otherCoverages">>;
}

/** These describe the sending to the earlier payer, or its contract. */
const NOT_CARRIED = [
  "payerClaimControlNumber",
  "clearinghouseTraceNumber",
  "contract",
  "repricing",
  "repricerReceivedDate",
  "repricedClaimNumber",
  "adjustedRepricedClaimNumber",
] as const satisfies Keys<Claim>;
const NOT_CARRIED_ON_LINE = [
  ...(["repricing", "repricedLineNumber", "adjustedRepricedLineNumber"] as const satisfies Keys<Line>),
  "contract" satisfies keyof Line<"837P" | "837D">,
  "attachments" satisfies keyof Line<"837P" | "837I">,
] as const;

/**
 * The claim to the payer after the one that `sent` went to: secondary after primary, tertiary after secondary. Give
 * all of that payer's remittances for the claim; those for other claims are ignored.
 *
 * Where each value goes:
 * - The next payer and its subscriber: 2000B, 2010BA and 2010BB. The patient: 2010BA if that policy's `relationship` is
 *   `18`, or else 2000C.
 * - The earlier payer and its subscriber: 2320, 2330A and 2330B. Its payment, claim adjustments, MIA and MOA: 2320.
 * - Line payments, adjustments and bundling: 2430. The payment's date: 2430, or 2330B if the payer reported no lines.
 * - The sum of the `PR` adjustments: `remainingPatientLiability` on the lines, or in 2320 if any is on the claim.
 * - Consents, authorization and referral numbers, and provider ids `G2` and `LU` stay with their payer, in 2320, 2330
 *   or `otherPayerId`.
 * - Contract, repricing and the clearinghouse's trace number are dropped. Attachments, delay reason, authorization
 *   exception, and property and casualty numbers are dropped with a warning.
 *
 * Adjustments with the same group and reason are added up, zeros are dropped, and each group is written in one CAS. An
 * 837 has room for five claim remarks and no line remarks, so each other remark gets a warning.
 */
export async function secondaryClaim<Type extends ClaimType>(
  sent: SentClaim<Type>,
  remittances: RemittedClaim | readonly RemittedClaim[],
  options: SecondaryOptions<Type>,
): Promise<NextClaim<Type>> {
  const item = checkedSent(sent);
  if (item.claim.frequency === FREQUENCIES.void)
    refuse("next-claim-unusable", "The claim is a void, so there is nothing to bill.");
  const changes: Draft<Claim> = options.changes ?? {};
  const next = nextCoverage(item, options.coverage);
  const decision = decisionOf(item, [remittances].flat(), options);
  const { subscriber, dependent } = asDestination(item, next);
  const loops = {
    submitter: options.submitter ?? item.submitter,
    receiver: options.receiver,
    subscriber: { ...subscriber, payer: { ...subscriber.payer, ...nextBillingIds(item, next) } },
    dependent,
    claim: { ...claimFor(item, next, decision), ...frequencyOf(item, next, changes), ...changes },
  };
  return checked(item.type, batchOf(item, loops, options), options, warningsOf(item, decision, changes));
}

function nextCoverage({ subscriber, claim }: AnySent, given: object | undefined): AnyCoverage {
  const at = PAYER_ORDER.indexOf(subscriber.payerSequence);
  const payerSequence = at < 0 ? undefined : PAYER_ORDER[at + 1];
  if (payerSequence === undefined) {
    refuse("next-claim-needs-coverage", "No payer follows this one in the order of payers.", {
      path: "subscriber.payerSequence",
    });
  }
  const listed = claim.otherCoverages?.find((each) => each.payerSequence === payerSequence);
  if (!listed && !given) {
    const message = "The claim lists no policy that comes after this payer's. Give it as the coverage option.";
    refuse("next-claim-needs-coverage", message, { path: "claim.otherCoverages" });
  }
  const coverage = { ...listed, ...given, payerSequence } as AnyCoverage;
  const needed = ["relationship", "subscriber", "payer", "benefitsAssigned", "releaseOfInformation"] as const;
  const missing = needed.filter((name) => !coverage[name]);
  if (missing.length > 0)
    refuse("next-claim-needs-coverage", `The next payer's policy needs ${missing.join(", ")}.`, { path: "coverage" });
  return coverage;
}

function claimFor(sent: AnySent, next: AnyCoverage, decision: Decision): Draft<Claim> {
  const { type, claim, subscriber } = sent;
  const payers = {
    earlier: subscriber.payer.payerId ?? subscriber.payer.planId,
    next: next.payer.payerId ?? next.payer.planId,
  };
  const policy = asOtherCoverage(sent);
  const earlier = {
    ...policy,
    ...coverageDecision(type, decision),
    ...earlierProviderIds(sent),
    payerSequence: subscriber.payerSequence,
    payer: { ...policy.payer, ...payerDecision(decision) },
  } satisfies Draft<Coverage>;
  const others = (claim.otherCoverages ?? []).filter(({ payerSequence }) => payerSequence !== next.payerSequence);
  // What the next payer decided before is no part of a claim to it.
  const isStale = ({ payerId }: { payerId: string }): boolean =>
    payerId === payers.next && !others.some(({ payer }) => (payer.payerId ?? payer.planId) === payerId);
  return {
    ...withTermsOf(omit(claim, ...NOT_CARRIED, ...LEFT_TO_CALLER), next),
    ...nextProviders(sent, next),
    otherCoverages: sortedBy([...others, earlier], ({ payerSequence }) => [
      [...PAYER_ORDER, PAYER_SEQUENCES.unknown].indexOf(payerSequence),
    ]),
    serviceLines: claim.serviceLines.map((line, index): Draft<Line> => ({
      ...withLineIdsMoved(omit(line, ...NOT_CARRIED_ON_LINE), payers),
      adjudications: unlessEmpty([
        ...(line.adjudications ?? []).filter((each) => !isStale(each)),
        ...lineAdjudications(line, index, payers.earlier, decision),
      ]),
    })),
  };
}

/** A replacement for one payer is an original for the next, unless that payer has had the claim already. */
function frequencyOf({ type, claim }: AnySent, next: AnyCoverage, changes: Draft<Claim>): Draft<Claim> {
  const known = next.payer.payerClaimControlNumber;
  if (changes.frequency !== undefined)
    return { payerClaimControlNumber: changes.frequency === FREQUENCIES.replacement ? known : undefined };
  const ask = (why: string): never => refuse("next-claim-needs-frequency", why, { path: "changes.frequency" });
  if (known)
    ask(
      "The next payer already has a number for this claim. Give frequency 7 to replace that claim, or 1 for a new one.",
    );
  if (type !== "837I") return { frequency: FREQUENCIES.original };
  if (!PARTS_OF_STAY.includes(claim.frequency)) {
    ask("A replacement does not say which part of a stay it bills. Give the frequency of the original, such as 1.");
  }
  return {};
}
