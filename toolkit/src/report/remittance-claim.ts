/** One claim of a paper remittance. Its figures are those of the CSV's rows. */
import { ID_KINDS } from "../generated/jobs/codes.js";
import { labelOf } from "../glossary/meanings.js";
import type { AdjustmentClass } from "../outcome/adjustments.js";
import { allAdjustmentsOf, type LineOutcome, type RemittanceOutcome } from "../outcome/remittance.js";
import { isZero, total } from "../rows/amounts.js";
import { joined, nameOf } from "../rows/fields.js";
import { claimParts, memberIdOf, reasonCodeOf, shareValues } from "../rows/remittance-rows.js";
import type { PaidClaim, PaidLine, RemittanceCells } from "../rows/remittance-rows.js";
import { html, type Content, type Html } from "./html.js";
import { amountCell, facts, figure, headings, periodText } from "./parts.js";
import type { RemittanceLabels } from "./remittance-labels.js";
import { footnotes } from "./remittance-notes.js";

const OUTCOMES = { denied: "Denied", pending: "On hold", reversed: "Reversed", accepted: "Not yet decided" };
/** The classes that a reader could mistake for a write-off. */
const MARKS: Partial<Record<AdjustmentClass, string>> = {
  denied: "denied",
  pending: "on hold",
  paidToPatient: "to patient",
};

const AMOUNTS = {
  charge: "Billed",
  allowedAmount: "Allowed",
  deductible: "Deductible",
  coinsurance: "Coins.",
  copay: "Copay",
  otherAdjustments: "Other adj.",
  paidAmount: "Paid",
} as const;
const AMOUNT_NAMES = Object.keys(AMOUNTS) as (keyof typeof AMOUNTS)[];
const LABELS = ["Service date", "Service", "Units", ...Object.values(AMOUNTS), "Reasons"];
/** A claim of more rows than this may be split between pages. */
const LONG_CLAIM = 12;

export const CLAIM_COLUMN_COUNT = LABELS.length;
export const claimHeadings = (): Html => headings(LABELS, LABELS.slice(2, -1));

function amountCells(row: Partial<RemittanceCells>): Html[] {
  return AMOUNT_NAMES.map((name) => amountCell(row[name]));
}

function reasons(outcome: LineOutcome | undefined, remarks?: string): Html {
  const each = outcome?.adjustments.map((one) => {
    const mark = MARKS[one.class] && html` <span class="flag">${MARKS[one.class]}</span>`;
    return html`<div class="whole">${reasonCodeOf(one)} <i>${figure(one.amount)}</i>${mark}</div>`;
  });
  return html`<td>${each}${remarks}</td>`;
}

function service(row: RemittanceCells, line: PaidLine, claim: PaidClaim): Content {
  const { submittedProcedure, submittedUnits, renderingProviderNpi: npi, renderingProviderIds = [] } = line;
  const performers = renderingProviderIds.map(({ id }) => id);
  const notes = facts([
    ["Rev.", row.revenueCode],
    ["Billed as", joined([submittedProcedure?.code, ...(submittedProcedure?.modifiers ?? [])])],
    ["Billed units", submittedUnits],
    ["NPI", npi !== claim.renderingProvider?.npi && npi],
    ["Performing provider", joined(performers, ", ")],
    ["Place", line.otherIds?.find(({ qualifier }) => qualifier === ID_KINDS.location)?.id],
  ]);
  return [joined([row.procedureCode, row.modifiers]), notes.length > 0 && html`<div>${notes}</div>`];
}

function partRow(row: RemittanceCells, at: number, claim: PaidClaim, outcome: RemittanceOutcome): Html {
  const line = claim.serviceLines?.[at];
  const dates = html`<td>${periodText({ from: row.serviceStartDate, to: row.serviceEndDate })}</td>`;
  if (line) {
    const what = html`<td>${service(row, line, claim)}</td>
      <td class="n">${row.units}</td>`;
    return html`<tr>
      ${dates}${what}${amountCells(row)}${reasons(outcome.serviceLines[at], row.remarkCodes)}
    </tr>`;
  }
  if (row.rowKind === "claim")
    return html`<tr>
      ${dates}
      <td colspan="2">Whole claim</td>
      ${amountCells(row)}${reasons(outcome)}
    </tr>`;
  const isRemainder = row.rowKind === "remainder";
  const label = isRemainder ? "Not explained by the lines" : "Adjustments to the claim";
  return html`<tr>
    <td colspan="3">${label}</td>
    ${amountCells(row)}${reasons(isRemainder ? undefined : outcome)}
  </tr>`;
}

function outcomeText(claim: PaidClaim, outcome: RemittanceOutcome): string | undefined {
  const { status, noDecision } = outcome;
  if (status !== "paid") return noDecision === "estimate" ? "Estimate" : status && OUTCOMES[status];
  const has = (wanted: AdjustmentClass): boolean =>
    allAdjustmentsOf(outcome).some((each) => each.class === wanted && !isZero(each.amount));
  const unpaid = has("paidToPatient") ? "Paid to the patient" : "Processed with no payment";
  const notes = [has("denied") && "denied in part", has("pending") && "on hold in part"].filter(Boolean);
  return [isZero(claim.paidAmount) ? unpaid : "Paid", ...notes].join(", ");
}

function head(claim: PaidClaim, outcome: RemittanceOutcome, labels: RemittanceLabels): Html {
  const { status, renderingProvider, patient } = claim;
  const isFlagged = outcome.status !== "paid" || outcome.nextSteps.length > 0;
  const ids = facts([
    ["Member", memberIdOf(claim)],
    ["Account", claim.patientControlNumber],
    ["Payer's claim", claim.payerClaimControlNumber],
    ["Place or facility", claim.facilityCode],
    ["Rendered by", joined([nameOf(renderingProvider), renderingProvider?.npi])],
  ]);
  const headline = outcomeText(claim, outcome);
  const stated = labelOf(labels.status, status) ?? html`<mark>Status ${status ?? "missing"}</mark>`;
  const judged = html`<strong class="outcome${isFlagged && " flag"}">${headline}</strong>`;
  const verdict = html`<span class="end">${judged} <i>${stated !== headline && stated}</i></span>`;
  return html`<tr class="claim">
    <th scope="rowgroup" colspan="${CLAIM_COLUMN_COUNT}">${verdict}<b>${nameOf(patient)}</b> ${ids}</th>
  </tr>`;
}

export function claimBlock(
  claim: PaidClaim,
  outcome: RemittanceOutcome,
  labels: RemittanceLabels,
  unplaced: string | undefined,
): Html {
  const parts = claimParts(claim);
  const sums = Object.assign(shareValues(allAdjustmentsOf(outcome)), {
    charge: claim.totalCharge,
    allowedAmount: total(parts.map((part) => part.allowedAmount)),
    paidAmount: claim.paidAmount,
  });
  const notes = facts([
    ...footnotes(claim, outcome, labels),
    ["Not understood", unplaced && html`<mark>${unplaced}</mark>`],
  ]);
  // One part would only repeat the claim's figures, unless they are damaged.
  const hasSum =
    parts.length > 1 || [claim.totalCharge, claim.paidAmount].some((amount) => typeof figure(amount) === "object");
  const rows = [
    head(claim, outcome, labels),
    parts.map((part, at) => partRow(part, at, claim, outcome)),
    hasSum &&
      html`<tr class="sum">
        <td colspan="3">Claim total</td>
        ${amountCells(sums)}
        <td></td>
      </tr>`,
    notes.length > 0 &&
      html`<tr>
        <td colspan="${CLAIM_COLUMN_COUNT}">${notes}</td>
      </tr>`,
  ];
  return parts.length > LONG_CLAIM
    ? html`<tbody class="long">
        ${rows}
      </tbody>`
    : html`<tbody>
        ${rows}
      </tbody>`;
}
