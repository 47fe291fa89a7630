/** The replacement and the void of a claim. */
import { omit, type Draft } from "../drafts.js";
import { FREQUENCIES } from "../generated/jobs/codes.js";
import type { ClaimType } from "../reconcile/result.js";
import { batchOf, checked } from "./assemble.js";
import { checkedSent } from "./items.js";
import { refuse } from "./problems.js";
import type { AnyLine, AnySent, Claim, Claims, Line, NextClaim, NextOptions, SentClaim } from "./types.js";

export interface VoidOptions extends NextOptions {
  /** The payer's latest number for the claim, from its 277CA or 835. `reconcile` finds it. */
  readonly payerClaimControlNumber: string;
}

export interface ReplacementOptions<Type extends ClaimType = ClaimType> extends VoidOptions {
  /** Fields of the claim to set. One that is `undefined` is removed. */
  readonly changes?: Partial<Omit<Claims[Type], "frequency" | "payerClaimControlNumber">>;
}

/** The claim again with frequency 7, which takes the place of the whole earlier claim. */
export async function replacementClaim<Type extends ClaimType>(
  sent: SentClaim<Type>,
  options: ReplacementOptions<Type>,
): Promise<NextClaim<Type>> {
  const item = checkedSent(sent);
  const claim = { ...omit(item.claim, "totalCharge"), ...options.changes } as Draft<Claim>;
  if (Array.isArray(claim.serviceLines)) claim.serviceLines = renumbered(claim.serviceLines as AnyLine[]);
  return correction(item, claim, FREQUENCIES.replacement, options);
}

/** The claim as it was with frequency 8, which withdraws it. */
export async function voidClaim<Type extends ClaimType>(
  sent: SentClaim<Type>,
  options: VoidOptions,
): Promise<NextClaim<Type>> {
  const item = checkedSent(sent);
  return correction(item, item.claim, FREQUENCIES.void, options);
}

function correction<Result>(
  sent: AnySent,
  claim: Draft<Claim>,
  frequency: (typeof FREQUENCIES)["replacement" | "void"],
  options: VoidOptions,
): Promise<Result> {
  const { payerClaimControlNumber } = options;
  if (sent.claim.frequency === FREQUENCIES.void) {
    refuse("next-claim-unusable", "The claim is a void, so nothing is left to change. Send a new original claim.");
  }
  if (!payerClaimControlNumber) {
    refuse(
      "next-claim-needs-payer-number",
      "Give payerClaimControlNumber, from the claim's 277CA or 835. A rejected claim has none: fix it and send it again as an original.",
    );
  }
  // A clearinghouse gives each sending a trace number of its own.
  const next: Draft<Claim> = { ...omit(claim, "clearinghouseTraceNumber"), frequency, payerClaimControlNumber };
  return checked(sent.type, batchOf(sent, { ...sent, claim: next }, options), options);
}

/** Leaves the numbers to the builder, since lines may have come or gone. What points at a line follows it. */
function renumbered(lines: readonly AnyLine[]): Draft<Line>[] {
  // A line that is gone gives 0, which the check then reports.
  const placeOf = (number: number): number => lines.findIndex((line, at) => (line.lineNumber ?? at + 1) === number) + 1;
  return lines.map((line): Draft<Line> => ({
    ...omit(line, "lineNumber"),
    adjudications: line.adjudications?.map((each) => ({
      ...each,
      bundledLineNumber: each.bundledLineNumber && placeOf(each.bundledLineNumber),
    })),
  }));
}
