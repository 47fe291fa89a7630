/** The 277CA of each claim transaction. */
import type * as Ack from "@x12-sdk/277ca";
import { addDecimals, type TransactionInput } from "@x12-sdk/runtime";
import { localNow } from "@x12-sdk/runtime/v1";
import type { Draft } from "../drafts.js";
import { BATCH_RECEIVED, UNPROCESSABLE } from "../generated/jobs/acknowledge.js";
import { ROLES, STATUS_ACTIONS } from "../generated/jobs/codes.js";
import type { AnySent } from "../next-claim/types.js";
import { addTo } from "../reconcile/values.js";
import { chargeOf, claimAnswer, patientOf, providerOf } from "./claim-answer.js";
import { isClaim, type ClaimRecord, type Party } from "./claim-record.js";
import type { ClaimFault } from "./claim-status.js";
import type { GroupReceipt, InterchangeReceipt, TransactionReceipt } from "./receipt.js";
import { lazily, UNKNOWN, type Echo, type ReplyOptions } from "./reply.js";
import { take } from "./spool.js";

export interface ClaimAcknowledgment {
  readonly group: GroupReceipt;
  readonly transaction: TransactionInput<"277CA", Ack.ClaimAcknowledgmentInput>;
  readonly accepted: boolean;
}

/** A receiver processes no claim of a file that its TA1 or 999 rejects, so none of them may be called accepted. */
const REFUSED_WHOLE: ClaimFault = {
  codes: [UNPROCESSABLE],
  message: "The transaction that holds this claim was rejected. See its 999, 997 or TA1.",
};

type Header = Draft<Pick<AnySent["header"], "reference">> & {
  [Key in keyof Pick<AnySent, "submitter" | "receiver">]?: Party;
};
type Judge = (claim: ClaimRecord) => ClaimFault[];

function judgeOf({ contextErrors }: TransactionReceipt, isRefused: boolean): Judge {
  const byLevel = new Map<string, ClaimFault[]>();
  for (const [level, fault] of contextErrors) addTo(byLevel, level, fault);
  return ({ path, faults }) => {
    const levels = ["", ...[...path.matchAll(/\]/g)].map(({ index }) => path.slice(0, index + 1))];
    const shared = levels.flatMap((level) => byLevel.get(level) ?? []);
    const all = [...faults, ...shared.filter(({ message }) => !faults.some((own) => own.message === message))];
    return all.length === 0 && isRefused ? [REFUSED_WHOLE] : all;
  };
}

/** Each one's claims are read while it is written, so write them all, in order. */
export function* claimAcknowledgments(
  receipt: InterchangeReceipt,
  echo: Echo,
  options: ReplyOptions,
): Generator<ClaimAcknowledgment> {
  const date = options.date ?? localNow().date;
  const transactions = receipt.transactions.read();
  // The totals come before the claims, so one reader runs ahead of the other.
  const [counted, listed] = [receipt.claims.read(), receipt.claims.read()];
  for (const group of receipt.groups) {
    for (const transaction of take(transactions, group.receivedCount)) {
      if (!isClaim(transaction)) continue;
      const isRefused = receipt.note !== undefined || group.errorCodes.size > 0 || transaction.faults.length > 0;
      const judge = judgeOf(transaction, isRefused);
      const totals = totalsOf(take(counted, transaction.claimCount), judge);
      const { reference, submitter, receiver } = transaction.header as Header;
      const traceNumber = [receipt.header.controlNumber, group.header.controlNumber, transaction.controlNumber]
        .filter(Boolean)
        .join("-");
      const ownReference = echo.text(traceNumber, 30) ?? UNKNOWN;
      const source: Ack.InformationSourceInput = {
        role: ROLES.payer,
        organizationName: echo.text(receiver?.organizationName, 60) ?? UNKNOWN,
        etin: echo.text(receiver?.etin, 80, 2) ?? UNKNOWN,
        traceNumber: ownReference,
        receivedDate: date,
        processedDate: date,
        receiver: {
          ...providerOf(submitter ?? {}, echo).name,
          etin: echo.text(submitter?.etin, 80, 2) ?? UNKNOWN,
          batchReference: echo.text(reference, 50) ?? UNKNOWN,
          statuses: [
            {
              codes: [isRefused ? UNPROCESSABLE : BATCH_RECEIVED],
              date,
              // A batch is taken even if each of its claims is then rejected for itself.
              action: isRefused ? STATUS_ACTIONS.rejected : STATUS_ACTIONS.accepted,
              totalCharge: addDecimals(totals.acceptedAmount ?? "0", totals.rejectedAmount ?? "0"),
            },
          ],
          ...totals,
          billingProviders: lazily(providers(take(listed, transaction.claimCount), judge, date, echo)),
        },
      };
      const accepted = !isRefused && totals.rejectedCount === undefined;
      yield { group, transaction: { type: "277CA", data: { reference: ownReference, sources: [source] } }, accepted };
    }
  }
}

type Totals = Pick<Ack.InformationReceiver, `${"accepted" | "rejected"}${"Count" | "Amount"}`>;

function totalsOf(claims: Iterable<ClaimRecord>, judge: Judge): Totals {
  const totals: Totals = {};
  for (const claim of claims) {
    const kind = judge(claim).length > 0 ? "rejected" : "accepted";
    totals[`${kind}Count`] = (totals[`${kind}Count`] ?? 0) + 1;
    totals[`${kind}Amount`] = addDecimals(totals[`${kind}Amount`] ?? "0", chargeOf(claim.totalCharge));
  }
  return totals;
}

/** Claims that follow each other under one provider and patient stay under one here. */
function* providers(
  claims: Iterator<ClaimRecord>,
  judge: Judge,
  date: string,
  echo: Echo,
): Generator<Ack.BillingProviderInput> {
  let next = claims.next();
  const providerPath = ({ path }: ClaimRecord): string => path.slice(0, path.indexOf("]"));
  const patientPath = ({ path }: ClaimRecord): string => path.slice(0, path.lastIndexOf("["));

  function* claimsOf(first: ClaimRecord): Generator<Ack.ClaimInput> {
    for (; !next.done && patientPath(next.value) === patientPath(first); next = claims.next()) {
      yield claimAnswer(next.value, judge(next.value), date, echo);
    }
  }
  function* patientsOf(first: ClaimRecord): Generator<Ack.PatientInput> {
    while (!next.done && providerPath(next.value) === providerPath(first)) {
      yield { claims: lazily(claimsOf(next.value)), ...patientOf(next.value.patient, echo) };
    }
  }
  while (!next.done) {
    const { name, id } = providerOf(next.value.provider, echo);
    yield { patients: lazily(patientsOf(next.value)), ...name, ...id };
  }
}
