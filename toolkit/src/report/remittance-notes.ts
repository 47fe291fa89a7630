/** What a paper remittance says of a claim beside its lines. */
import type { Claim as Claim4010 } from "@x12-sdk/835/4010";
import { FREQUENCIES, OTHER_CODES } from "../generated/jobs/codes.js";
import { labelOf } from "../glossary/meanings.js";
import { stepsText } from "../outcome/outcome.js";
import { allAdjustmentsOf, claimRemarksOf, type RemittanceOutcome } from "../outcome/remittance.js";
import { negated, total } from "../rows/amounts.js";
import { joined, nameOf } from "../rows/fields.js";
import type { PaidClaim } from "../rows/remittance-rows.js";
import { html } from "./html.js";
import { figure, type Fact } from "./parts.js";
import type { RemittanceLabels } from "./remittance-labels.js";

/** A group of a hospital's figures, each under its field's name in words. */
export function namedFigures(group: object = {}): Fact[] {
  const figures: Fact[] = [];
  for (const name in group) {
    const value: unknown = group[name as keyof object];
    if (typeof value !== "string") continue;
    const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/(?<!^drg) amount$/, "");
    const label = words.replace(/\b(drg|msp|hcpcs|esrd)\b|^./g, (text) => text.toUpperCase());
    figures.push([label, /(Amount|Charge)$/.test(name) ? figure(value) : value]);
  }
  return figures;
}

/** Interest is paid beside the claim's payment. So is a late filing charge taken, unless an adjustment took it. */
function netOf(claim: PaidClaim, outcome: RemittanceOutcome, lateFiling: string | undefined): string | undefined {
  const isTaken = allAdjustmentsOf(outcome).some(({ reason }) => reason === OTHER_CODES.lateFilingReason);
  const beside = [claim.interestAmount, isTaken ? undefined : negated(lateFiling)].filter((each) => each !== undefined);
  return beside.length > 0 ? total([claim.paidAmount, ...beside]) : undefined;
}

export function footnotes(claim: PaidClaim, outcome: RemittanceOutcome, labels: RemittanceLabels): Fact[] {
  const { correctedMember, serviceLines = [], otherAmounts = [], otherQuantities = [] } = claim;
  const priorityPayers = (claim as Pick<Claim4010, "correctedPriorityPayers">).correctedPriorityPayers ?? [
    claim.correctedPriorityPayer,
  ];
  const { coveredAmount, discountAmount, dailyLimitAmount, patientPaidAmount, interestAmount, taxAmount } = claim;
  const { coveredDays, coinsuranceDays, lifetimeReserveDays, outlierDays, drgWeight } = claim;
  const lateFiling = total(serviceLines.map((line) => line.lateFilingAmount));
  return [
    ["Next step", outcome.nextSteps.length > 0 && html`<span class="flag">${stepsText(outcome.nextSteps)}</span>`],
    ["Patient responsibility", figure(claim.patientResponsibility)],
    ["Remarks", joined(claimRemarksOf(claim))],
    ["Late filing", figure(lateFiling)],
    ["Forwarded to", nameOf(claim.crossoverPayer)],
    [
      "Should pay first",
      joined(
        priorityPayers.map((payer) => nameOf(payer)),
        "; ",
      ),
    ],
    ["Insured", nameOf(claim.subscriber)],
    ["Corrected member", joined([nameOf(correctedMember), correctedMember?.memberId])],
    ["Original claim", claim.originalPayerClaimControlNumber],
    ["Frequency", claim.frequency !== FREQUENCIES.original && claim.frequency],
    ["DRG", claim.drg],
    ...namedFigures({
      drgWeight,
      coveredAmount,
      discountAmount,
      dailyLimitAmount,
      patientPaidAmount,
      interestAmount,
      taxAmount,
    }),
    ["Net", figure(netOf(claim, outcome, lateFiling))],
    ...namedFigures({ coinsuranceDays, lifetimeReserveDays, outlierDays }),
    // 5010 has MIA01 always 0, and the days in a segment of their own.
    ...namedFigures({ ...claim.inpatientAdjudication, ...(coveredDays && { coveredDays }) }),
    ...namedFigures(claim.outpatientAdjudication),
    ...otherAmounts.map(({ qualifier = "", amount }): Fact => [
      labelOf(labels.amount, qualifier) ?? qualifier,
      figure(amount),
    ]),
    ...otherQuantities.map(({ qualifier = "", quantity }): Fact => [
      labelOf(labels.quantity, qualifier) ?? qualifier,
      quantity,
    ]),
  ];
}
