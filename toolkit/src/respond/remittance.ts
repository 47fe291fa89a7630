/** An 835 from claims and a payer's decisions. */
import type * as Guide from "@x12-sdk/835";
import type * as Guide4010 from "@x12-sdk/835/4010";
import type { Decimal, DecimalInput, IsoDate } from "@x12-sdk/runtime";
import { draft, omit, unlessEmpty, type Draft } from "../drafts.js";
import { PAYMENT_DIRECTIONS, PAYMENT_HANDLING, PAYMENT_METHODS } from "../generated/jobs/codes.js";
import { PROVIDER_ADJUSTMENTS } from "../generated/jobs/respond.js";
import { signOf } from "../reconcile/values.js";
import type { ClaimDecision, ClaimReversal } from "./decisions.js";
import { given, negated, sum } from "./fields.js";
import { checkedClaim, payeeId, payeeOf } from "./parties.js";
import { remittedClaim } from "./remitted-claim.js";
import { checked, loadPackage, refuse } from "./response.js";
import type { Optional, ResponseOptions, ResponseTransaction } from "./response.js";
import { reversedClaim } from "./reversal.js";

interface Inputs {
  "5010": Guide.RemittanceInput;
  "4010": Guide4010.RemittanceInput;
}

export interface RemittanceAdviceOptions<Release extends keyof Inputs = "5010"> extends ResponseOptions {
  /** `5010` by default, whatever the claims' release. */
  readonly release?: Release;
  readonly payer: Inputs[Release]["payer"];
  /** By default, `payeeOf` the claims, which must then all have the same one. */
  readonly payee?: Inputs[Release]["payee"];
  /** The amount is calculated. If it is zero, the 835 is a notice: method `NON`, with no bank details. */
  readonly payment: Optional<Guide.PaymentInput, "handling" | "creditOrDebit">;
  /** A positive amount lowers the payment. By default, for the payee and December 31 of the payment's year. */
  readonly providerAdjustments?: readonly Optional<
    Guide.ProviderAdjustmentInput,
    "providerId" | "fiscalPeriodEndDate"
  >[];
  /** If the payee owes more than it is paid, carry the debt forward (PLB reason `FB`). Otherwise that is an error. */
  readonly forwardBalance?: boolean;
  readonly productionDate?: IsoDate;
  readonly receiverId?: string;
}

export interface RemittanceAdvice<Release extends keyof Inputs = "5010"> extends ResponseTransaction<
  "835",
  Inputs[Release]
> {
  /** What the payee still owes. Recover it in the next 835, with reason `FB` and this payment's trace number. */
  forwardedBalance?: Decimal;
}

type Entry = ClaimDecision | ClaimReversal;
type ProviderAdjustment = NonNullable<RemittanceAdviceOptions["providerAdjustments"]>[number];

/** One payment to one payee, with the claims in the order given. Throws an `X12Error` unless it is valid and balanced. */
export async function remittanceAdvice<Release extends keyof Inputs = "5010">(
  decisions: readonly Entry[],
  options: RemittanceAdviceOptions<Release>,
): Promise<RemittanceAdvice<Release>> {
  if (!Array.isArray(decisions)) throw new TypeError("Give a list of decisions, even for one claim.");
  if (!options?.payment) throw new TypeError("Give the payer and the payment: { payer, payment }.");
  const { release = "5010", payer, payment, productionDate, receiverId } = options;
  const { guide, ClaimFilingIndicator } = await loadPackage<typeof Guide>("835", release);
  const payee = options.payee ?? onlyPayee(decisions);
  const setting = { release, payeeId: payeeId(payee), filingIndicators: Object.values(ClaimFilingIndicator) };
  const claims = decisions.map((entry: Entry, index) => {
    const path = `decisions[${index}]`;
    return isReversal(entry) ? reversedClaim(entry, release, path) : remittedClaim(entry ?? {}, { ...setting, path });
  });

  const adjustments = withInterest(options.providerAdjustments ?? [], totalOf(claims, "interestAmount"));
  const net = sum([totalOf(claims, "paidAmount"), negated(totalOf(adjustments, "amount"))]);
  const isForwarded = options.forwardBalance === true && signOf(net) < 0;
  if (isForwarded)
    adjustments.push({ reason: PROVIDER_ADJUSTMENTS.forwarded, reference: payment.traceNumber, amount: net });
  const period = { providerId: setting.payeeId, fiscalPeriodEndDate: `${String(payment.date).slice(0, 4)}-12-31` };
  const data: Draft<Guide.RemittanceInput> = {
    payment: paymentOf(payment, isForwarded ? "0.00" : net),
    currency: currencyOf(decisions),
    receiverId,
    productionDate,
    payer,
    payee,
    claimGroups: claims.length > 0 ? [{ number: "1", claims } satisfies Draft<Guide.ClaimGroupInput>] : undefined,
    providerAdjustments: unlessEmpty(
      adjustments.map((each) => draft<Guide.ProviderAdjustmentInput>()({ ...period, ...given(each) })),
    ),
  };
  return {
    ...checked<RemittanceAdvice<Release>>(guide, data, options),
    ...(isForwarded && { forwardedBalance: negated(net) }),
  };
}

function isReversal(entry: Entry | undefined): entry is ClaimReversal {
  return typeof entry === "object" && entry !== null && "reverse" in entry;
}

function totalOf<Item>(items: readonly Item[], field: keyof Item): Decimal {
  return sum(items.map((item) => item[field] as DecimalInput | undefined));
}

function onlyPayee(decisions: readonly Entry[]): Guide.Payee {
  let first: Guide.Payee | undefined;
  for (const [index, entry] of decisions.entries()) {
    if (isReversal(entry)) continue;
    const path = `decisions[${index}].received`;
    checkedClaim(entry?.received, path);
    const payee = payeeOf(entry.received);
    first ??= payee;
    if (payeeId(payee) !== payeeId(first) || payee.taxId !== first.taxId) {
      const message = "This claim has a different payee from the first. Make one 835 for each payee, or give payee.";
      refuse("decision-payee", message, path);
    }
  }
  return first ?? refuse("decision-payee", "No claim here names the payee. Give payee.", "payee");
}

function currencyOf(decisions: readonly Entry[]): string | undefined {
  const currencies = new Set(
    decisions.flatMap((entry) => (isReversal(entry) ? [] : [checkedClaim(entry.received).billingProvider.currency])),
  );
  if (currencies.size > 1)
    refuse("decision-payee", "The claims differ in currency. Make one 835 for each.", "decisions");
  return [...currencies][0];
}

/** A claim only reports its interest. A provider adjustment pays it. */
function withInterest(adjustments: readonly ProviderAdjustment[], interest: Decimal): ProviderAdjustment[] {
  const isSettled =
    signOf(interest) === 0 || adjustments.some(({ reason }) => reason === PROVIDER_ADJUSTMENTS.interest);
  return isSettled
    ? [...adjustments]
    : [...adjustments, { reason: PROVIDER_ADJUSTMENTS.interest, amount: negated(interest) }];
}

function paymentOf(payment: RemittanceAdviceOptions["payment"], amount: Decimal): Draft<Guide.PaymentInput> {
  const whole: Draft<Guide.PaymentInput> = {
    handling: PAYMENT_HANDLING.remittanceOnly,
    creditOrDebit: PAYMENT_DIRECTIONS.credit,
    amount,
    ...given(payment),
  };
  if (signOf(amount) !== 0) return whole;
  return {
    ...omit(whole, "achFormat", "payerBank", "payeeBank"),
    handling: PAYMENT_HANDLING.notice,
    method: PAYMENT_METHODS.none,
  };
}
