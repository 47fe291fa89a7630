/** The claim of an 835 that takes back an earlier one. */
import type { AdjustmentInput, ClaimInput } from "@x12-sdk/835";
import type { DecimalInput } from "@x12-sdk/runtime";
import { omit, type Draft, type Keys } from "../drafts.js";
import { ADJUSTMENT_GROUPS } from "../generated/jobs/codes.js";
import { CLAIM_STATUSES } from "../generated/jobs/respond.js";
import type { ClaimReversal } from "./decisions.js";
import { negated } from "./fields.js";
import { refuse } from "./response.js";

/** The field names of money, and of the quantity that goes with an adjustment. */
const SIGNED = /^(amount|quantity|charge|chargeBeforeTax|\w+(Amount|Charge))$/;
const LISTS: readonly string[] = ["serviceLines", "adjustments", "otherAmounts"] satisfies Keys<ClaimInput>;
const GROUP = "group" satisfies keyof AdjustmentInput;
/** These told of the earlier decision, and do not hold for its reversal. */
const DROPPED = ["patientResponsibility", "crossoverPayer", "inpatientAdjudication", "outpatientAdjudication"] as const;

export function reversedClaim({ reverse }: ClaimReversal, release: string, path: string): Draft<ClaimInput> {
  if (reverse?.paidAmount === undefined) {
    refuse("response-unusable", "Give the claim as the earlier 835 had it, with its paidAmount.", `${path}.reverse`);
  }
  if (reverse.status === CLAIM_STATUSES.reversal)
    refuse("response-unusable", "This claim is already a reversal.", `${path}.reverse`);

  function negatedFields(data: object): object {
    const entries = Object.entries(data).map(([name, value]: [string, unknown]) => {
      if (value === undefined || value === null) return [name, undefined];
      if (LISTS.includes(name)) return [name, (value as object[]).map(negatedFields)];
      // 4010 has an adjustment group for reversals. 5010 repeats the original group.
      if (name === GROUP && release === "4010") return [name, ADJUSTMENT_GROUPS.reversal];
      return [name, SIGNED.test(name) ? negated(value as DecimalInput) : value];
    });
    return Object.fromEntries(entries);
  }
  return { ...negatedFields(omit(reverse, ...DROPPED)), status: CLAIM_STATUSES.reversal };
}
