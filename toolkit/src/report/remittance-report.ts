/** An 835 as a paper remittance. */
import type { ClaimGroup } from "@x12-sdk/835";
import type { Damaged } from "@x12-sdk/runtime";
import { CONTACT_KINDS, PAYMENT_DIRECTIONS, PAYMENT_METHODS } from "../generated/jobs/codes.js";
import { labelOf, type CodeLists } from "../glossary/meanings.js";
import { allAdjustmentsOf, claimRemarksOf, remittanceOutcome } from "../outcome/remittance.js";
import { negated } from "../rows/amounts.js";
import { joined } from "../rows/fields.js";
import type { PaidClaim, RemittanceData } from "../rows/remittance-rows.js";
import { Strays } from "../rows/strays.js";
import { FollowUps } from "./follow-ups.js";
import { Glossary } from "./glossary.js";
import { html, type Content, type Html } from "./html.js";
import { heading, runningHead } from "./page.js";
import { amountCell, facts, figure, headings, party } from "./parts.js";
import { CLAIM_COLUMN_COUNT, claimBlock, claimHeadings } from "./remittance-claim.js";
import { providerAdjustmentLabel, type RemittanceLabels } from "./remittance-labels.js";
import { namedFigures } from "./remittance-notes.js";
import { RemittanceTotals } from "./remittance-totals.js";
import { ERRORS, SHELVED, type Shelf } from "./shelf.js";

export interface PaidItem {
  readonly claim?: PaidClaim;
  readonly claimGroup?: Damaged<ClaimGroup>;
}

export class RemittanceReport {
  private readonly totals = new RemittanceTotals();
  private readonly summaries = new Set<object>();
  private readonly strays = new Strays();
  private readonly glossary: Glossary;
  private readonly followUps: FollowUps;

  constructor(
    private readonly labels: RemittanceLabels,
    codeLists: CodeLists,
    private readonly shelf: Shelf<unknown>,
  ) {
    this.glossary = new Glossary(codeLists);
    this.followUps = new FollowUps(codeLists);
  }

  add({ claim = {}, claimGroup }: PaidItem, hasIssues: boolean): void {
    const { glossary, labels } = this;
    const outcome = remittanceOutcome(claim);
    this.shelf.add(claimBlock(claim, outcome, labels, hasIssues ? this.strays.newIn(claim) : undefined).markup);
    this.totals.add(claim, outcome);
    this.followUps.add(claim.patientControlNumber, outcome);
    this.keepSummaries(claimGroup);
    for (const { group, reason } of allAdjustmentsOf(outcome)) {
      glossary.addLabelled("group", group, labelOf(labels.group, group));
      glossary.addListed("adjustmentReason", reason);
    }
    for (const code of claimRemarksOf(claim)) glossary.addListed("remark", code);
    for (const { remarkCodes = [], pharmacyRejectCodes = [] } of claim.serviceLines ?? []) {
      for (const code of remarkCodes) glossary.addListed("remark", code);
      for (const code of pharmacyRejectCodes) glossary.addLabelled("pharmacyReject", code);
    }
  }

  /** The sheet, with gaps for its claims and its errors, and what the list of errors ends with. */
  finish(data: RemittanceData, isTest: boolean): { sheet: Html; strays: Html[] } {
    const { totals } = this;
    const hasClaims = totals.charge.count > 0;
    const { payer, payment = {}, currency, claimGroups = [] } = data;
    for (const group of claimGroups) this.keepSummaries(group);
    const running = joined([payer?.organizationName, payment.traceNumber, payment.date], " · ");
    const table = html`<h2>Claims</h2>
      <div class="wide">
        <table class="claims paid">
          <thead>
            ${runningHead(CLAIM_COLUMN_COUNT, running)}${claimHeadings()}
          </thead>
          ${SHELVED}
          <tbody>
            ${totals.row()}
          </tbody>
        </table>
      </div>`;
    const headline = [
      payment.creditOrDebit === PAYMENT_DIRECTIONS.debit && "Debit ",
      figure(payment.amount),
      ` ${currency ?? "USD"}`,
    ];
    const sheet = html`<article>
      ${heading("Remittance advice", isTest, headline)} ${this.parties(data)} ${ERRORS}
      <div class="columns">
        <section>
          <h2>Totals</h2>
          ${totals.summary(data)}
        </section>
        <section>
          ${
            hasClaims &&
            html`<h2>Where the billed money went</h2>
              ${totals.chart()}`
          }
        </section>
      </div>
      ${this.followUps.render()} ${hasClaims && table} ${this.providerAdjustments(data)}
      ${this.summaries.size > 0 && html`<h2>The payer's summaries</h2>`}
      ${[...this.summaries].map((summary) => html`<p>${facts(namedFigures(summary))}</p>`)} ${this.glossary.render()}
    </article>`;
    return { sheet, strays: facts([["Not understood", this.strays.newIn(data)]]) };
  }

  private keepSummaries({ providerSummary, inpatientSummary }: Damaged<ClaimGroup> = {}): void {
    for (const summary of [providerSummary, inpatientSummary]) if (summary) this.summaries.add(summary);
  }

  private parties({ payer = {}, payee = {}, payment = {}, productionDate }: RemittanceData): Html {
    const contact = payer.businessContact ?? payer.technicalContacts?.[0];
    const numbers = contact?.numbers?.map(({ kind, value }) =>
      kind === CONTACT_KINDS.extension ? `ext. ${value}` : kind === CONTACT_KINDS.fax ? `fax ${value}` : value,
    );
    const details = facts([
      [payment.method === PAYMENT_METHODS.check ? "Check number" : "Trace number", html`<b>${payment.traceNumber}</b>`],
      ["Payment date", payment.date],
      ["Method", labelOf(this.labels.method, payment.method) ?? payment.method],
      ["Produced", productionDate],
    ]);
    return html`<div class="columns">
      ${party("From", payer.organizationName, payer.address, [
        ["Payer id", payer.payerId ?? payer.planId],
        ["Contact", joined([contact?.name, ...(numbers ?? [])], ", ")],
      ])}
      ${party("To", payee.organizationName, payee.address, [
        ["NPI", payee.npi],
        ["Tax id", payee.taxId ?? payee.primaryTaxId],
      ])}
      <div>${details.map((detail) => html`<div>${detail}</div>`)}</div>
    </div>`;
  }

  private providerAdjustments({ providerAdjustments = [] }: RemittanceData): Content {
    const rows = providerAdjustments.map(({ providerId, fiscalPeriodEndDate, reason, reference, amount }) => {
      const { code, text: label } = providerAdjustmentLabel(this.labels, reason, reference);
      this.glossary.addLabelled("providerAdjustment", code, label);
      const cells = [joined([reason, label]), reference, providerId, fiscalPeriodEndDate].map(
        (text) => html`<td>${text}</td>`,
      );
      return html`<tr>
        ${cells}${amountCell(amount)}${amountCell(negated(amount))}
      </tr>`;
    });
    const labels = ["Reason", "Reference", "Provider", "Fiscal period end", "As sent", "Effect on payment"];
    return (
      rows.length > 0 &&
      html`<h2>Provider adjustments</h2>
        <div class="wide">
          <table class="list">
            <thead>
              ${headings(labels, labels.slice(-2))}
            </thead>
            <tbody>
              ${rows}
            </tbody>
          </table>
        </div>`
    );
  }
}
