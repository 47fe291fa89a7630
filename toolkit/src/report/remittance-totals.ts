/** What a remittance's claims add up to. */
import { isDecimal, subtractDecimals, sumDecimals } from "@x12-sdk/runtime";
import { ADJUSTMENT_GROUPS, PAYMENT_DIRECTIONS } from "../generated/jobs/codes.js";
import { costShareOf, type AdjustmentClass, type AdjustmentOutcome, type CostShare } from "../outcome/adjustments.js";
import { allAdjustmentsOf, type RemittanceOutcome } from "../outcome/remittance.js";
import { isZero, negated } from "../rows/amounts.js";
import type { PaidClaim, RemittanceData } from "../rows/remittance-rows.js";
import { barChart } from "./chart.js";
import { html, type Content, type Html } from "./html.js";
import { counted, figure } from "./parts.js";
import { Tally } from "./tally.js";

const [PAID, PATIENT, SETTLED, OPEN, DENIED] = ["#1f7a4d", "#2b6cb0", "#7b8794", "#b7791f", "#b3261e"];

const DESTINATIONS: Readonly<
  Record<AdjustmentClass | CostShare | "payerInitiated", readonly [label: string, color: string]>
> = {
  deductible: ["Patient: deductible", PATIENT],
  coinsurance: ["Patient: coinsurance", PATIENT],
  copay: ["Patient: copay", PATIENT],
  patientShare: ["Patient: other", PATIENT],
  paidToPatient: ["Paid to the patient", PATIENT],
  denied: ["Denied", DENIED],
  pending: ["On hold", OPEN],
  earlierPayer: ["Settled by an earlier payer", SETTLED],
  contractual: ["Contractual write-off", SETTLED],
  payerInitiated: ["Payer's reductions", SETTLED],
  other: ["Other adjustments", SETTLED],
};

function destinationOf(adjustment: AdjustmentOutcome): keyof typeof DESTINATIONS {
  return (
    costShareOf(adjustment) ??
    (adjustment.class === "other" && adjustment.group === ADJUSTMENT_GROUPS.payerInitiated
      ? "payerInitiated"
      : adjustment.class)
  );
}

export class RemittanceTotals {
  readonly charge = new Tally();
  private readonly allowed = new Tally();
  private readonly shares = {
    deductible: new Tally(),
    coinsurance: new Tally(),
    copay: new Tally(),
    other: new Tally(),
  };
  private readonly paid = new Tally();
  private readonly interest = new Tally();
  private readonly destinations = new Map<string, Tally>(Object.keys(DESTINATIONS).map((key) => [key, new Tally()]));

  add(claim: PaidClaim, outcome: RemittanceOutcome): void {
    this.charge.add(claim.totalCharge);
    this.paid.add(claim.paidAmount);
    this.interest.addIfGiven(claim.interestAmount);
    for (const line of claim.serviceLines ?? []) this.allowed.addIfGiven(line.allowedAmount);
    for (const adjustment of allAdjustmentsOf(outcome)) {
      this.shares[costShareOf(adjustment) ?? "other"].add(adjustment.amount);
      this.destinations.get(destinationOf(adjustment))!.add(adjustment.amount);
    }
  }

  /** The last row of the table of claims. */
  row(): Html {
    const cells = [this.charge, this.allowed, ...Object.values(this.shares), this.paid].map(
      (tally) => html`<td class="n">${tally.count > 0 && tally.render()}</td>`,
    );
    return html`<tr class="total">
      <th scope="row" colspan="3">Total of ${counted(this.charge.count, "claim")}</th>
      ${cells}
      <td></td>
    </tr>`;
  }

  /** From the billed amount down to the payment. */
  summary({ payment = {}, providerAdjustments = [] }: RemittanceData): Html {
    const adjusted = new Tally();
    for (const { amount } of providerAdjustments) adjusted.add(negated(amount));
    const net = sumDecimals([this.paid.sum, adjusted.sum]);
    // A debit may state its amount without the sign.
    const stated =
      payment.creditOrDebit === PAYMENT_DIRECTIONS.debit && net.startsWith("-") && !payment.amount?.startsWith("-")
        ? negated(payment.amount)
        : payment.amount;
    const gap = isDecimal(stated) ? subtractDecimals(stated, net) : "0";
    const line = (label: string, value: Content, kind = ""): Html =>
      html`<tr class="${kind}">
        <td>${label}</td>
        <td class="n">${value}</td>
      </tr>`;
    const lines = [
      line(`Billed on ${counted(this.charge.count, "claim")}`, this.charge.render()),
      line("Paid on claims", this.paid.render()),
      adjusted.count > 0 && line("Provider adjustments", adjusted.render()),
      !isZero(gap) && line("Not explained by this remittance", figure(gap), "flag"),
      line("Payment", figure(stated), "total"),
    ];
    const interest = html`<p class="note">
      Interest noted on the claims, and not in their paid amounts: ${this.interest.render()}
    </p>`;
    return html`<table class="list">
        <tbody>
          ${lines}
        </tbody>
      </table>
      ${this.interest.count > 0 && interest}`;
  }

  chart(): Content {
    const parts = Object.entries(DESTINATIONS).map(([key, [label, color]]) => ({
      label,
      color,
      amount: this.destinations.get(key)!.sum,
    }));
    const bars = [{ label: "Paid", color: PAID, amount: this.paid.sum }, ...parts];
    const rest = subtractDecimals(this.charge.sum, sumDecimals(bars.map(({ amount }) => amount)));
    const isPartial = [this.charge, this.paid, ...this.destinations.values()].some(({ unreadable }) => unreadable > 0);
    return [
      barChart([...bars, { label: "Not explained", color: OPEN, amount: rest }], this.charge.sum),
      isPartial && html`<p class="note">Amounts that cannot be read are not in the chart.</p>`,
    ];
  }
}
