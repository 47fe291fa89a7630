/** An 820 as rows whose `paidAmount` adds up to the payment. */
import type * as Group from "@x12-sdk/820";
import type * as Exchange from "@x12-sdk/820/hix";
import type { Damaged } from "@x12-sdk/runtime";
import { PREMIUM_IDS } from "../generated/jobs/codes.js";
import { money, readableSum, remainder, total } from "./amounts.js";
import { identifiersText, joined, merged } from "./fields.js";
import type { Cells, RowMaker } from "./table.js";

export const PREMIUM_COLUMNS = {
  rowKind: "text",
  payerName: "text",
  payerId: "text",
  payeeName: "text",
  payeeId: "text",
  traceNumber: "text",
  paymentDate: "date",
  paymentMethod: "text",
  paymentAmount: "number",
  organizationId: "text",
  individualId: "text",
  lastName: "text",
  firstName: "text",
  memberId: "text",
  individualIds: "text",
  referenceKind: "text",
  reference: "text",
  paymentType: "text",
  coverageStartDate: "date",
  coverageEndDate: "date",
  dueDate: "date",
  billedAmount: "number",
  adjustmentAmount: "number",
  paidAmount: "number",
  adjustments: "text",
  premiumIds: "text",
} as const;

export type PremiumCells = Cells<typeof PREMIUM_COLUMNS, "premium" | "priorAdjustment" | "remainder" | "payment">;

/** The fields of both guides, as far as they are read here. */
type Either<A, B> = Omit<Damaged<B>, keyof A> & Damaged<A>;
type Name = Either<Group.IndividualName, Exchange.IndividualName>;
type Individual = Omit<Damaged<Group.Individual>, "names"> & { names?: Name[] };
type Organization = Damaged<Group.Organization>;
type Premium = Either<Group.IndividualPremium, Exchange.Premium>;
type Adjustment = Damaged<Group.PriorAdjustment>;
type Payment = Omit<Damaged<Group.PremiumPayment>, "payer" | "individuals"> & {
  payer?: Either<Group.Payer, Exchange.Payer>;
  individuals?: Individual[];
};

interface Holders {
  readonly organization?: Organization;
  readonly individual?: Individual;
}

function dunsOf(party: { dunsNumber?: string; dunsPlus4Number?: string }): string | undefined {
  return party.dunsNumber ?? party.dunsPlus4Number;
}

function paymentRow({ payer = {}, payee = {}, payment = {} }: Payment): PremiumCells {
  return {
    rowKind: "payment",
    payerName: payer.organizationName,
    payerId:
      payer.taxId ??
      payer.employerId ??
      payer.payerId ??
      payer.exchangeId ??
      payer.stateAssignedId ??
      payer.insurerAssignedId ??
      dunsOf(payer),
    payeeName: payee.organizationName,
    payeeId: payee.taxId ?? payee.planId ?? payee.insurerAssignedId ?? dunsOf(payee),
    traceNumber: payment.traceNumber,
    paymentDate: payment.date,
    paymentMethod: payment.method,
    paymentAmount: money(payment.amount),
  };
}

function holderValues({ organization = {}, individual = {} }: Holders): Partial<PremiumCells> {
  const [name = {}] = individual.names ?? [];
  const lifted = Object.entries(PREMIUM_IDS) as [keyof typeof PREMIUM_IDS, string][];
  const ids = lifted.flatMap(([field, qualifier]) => (name[field] ? { qualifier, id: name[field] } : []));
  return {
    organizationId: organization.taxId ?? organization.employerId ?? dunsOf(organization),
    individualId: individual.employeeId ?? individual.ssn ?? individual.standardHealthId,
    lastName: name.lastName,
    firstName: name.firstName,
    memberId: name.memberId ?? name.employeeId ?? name.ssn,
    individualIds: identifiersText([...ids, ...(name.otherIds ?? [])]),
  };
}

function adjustmentValues(adjustments: readonly Adjustment[]): Partial<PremiumCells> {
  return {
    adjustmentAmount: total(adjustments.map(({ amount }) => amount)),
    adjustments: joined(
      adjustments.map(({ reason, amount }) => joined([reason, money(amount)])),
      "; ",
    ),
  };
}

function premiumValues(premium: Premium, header: Payment): Partial<PremiumCells> {
  const period = premium.coveragePeriod ?? header.coveragePeriod;
  // A damaged period is the file's own text.
  const { from, to } = typeof period === "string" ? { from: period, to: undefined } : (period ?? {});
  return Object.assign(adjustmentValues(premium.adjustments ?? []), {
    rowKind: "premium" as const,
    referenceKind: premium.referenceKind,
    reference: premium.reference,
    paymentType: premium.paymentType,
    coverageStartDate: from,
    coverageEndDate: to,
    dueDate: premium.dueDate,
    billedAmount: money(premium.billedAmount),
    paidAmount: money(premium.paidAmount),
    premiumIds: identifiersText(premium.otherIds),
  });
}

export function premiumRows(): RowMaker<PremiumCells> {
  // The adjustments of earlier payments come again with each premium of their holder.
  const shown = new WeakSet<Adjustment>();
  let paid = "0";

  function priorRows({ organization, individual }: Holders, above: PremiumCells): PremiumCells[] {
    return ((individual ?? organization)?.priorAdjustments ?? [])
      .filter((each) => !shown.has(each) && shown.add(each))
      .map((each) =>
        merged(above, { rowKind: "priorAdjustment", ...adjustmentValues([each]), paidAmount: money(each.amount) }),
      );
  }

  function counted(rows: PremiumCells[]): PremiumCells[] {
    paid = readableSum([paid, ...rows.map(({ paidAmount }) => paidAmount)]);
    return rows;
  }

  return {
    ofItem(streamed) {
      const item = streamed as Holders & { premium?: Premium; header?: Payment };
      const { premium = {}, header = {} } = item;
      const above = merged(paymentRow(header), holderValues(item));
      return counted([...priorRows(item, above), merged(above, premiumValues(premium, header))]);
    },
    ofRest(data: Payment, hadItems) {
      const above = paymentRow(data);
      const holders = [
        { organization: data.organization },
        ...(data.individuals ?? []).map((individual) => ({ individual })),
      ];
      const rows = counted(holders.flatMap((each) => priorRows(each, merged(above, holderValues(each)))));
      const rest = remainder(data.payment?.amount, [paid]);
      paid = "0";
      if (rest) rows.push(merged(above, { rowKind: "remainder", paidAmount: rest }));
      return hadItems || rows.length > 0 ? rows : [above];
    },
  };
}
