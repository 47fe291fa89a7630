/** A claim's status, from everything that was said of it. */
import { FREQUENCIES } from "../generated/jobs/codes.js";
import { paymentKeyOf, type Answer, type ClaimAnswer, type Submission } from "./facts/facts.js";
import { isCorrection } from "./facts/submissions.js";
import { ledgerOf, type Ledger } from "./ledger.js";
import type { ReconciledStatus } from "./result.js";
import { dayOf, signOf, sortedBy, total } from "./values.js";

/** One sending with its responses, in the order of `inOrder`. */
export interface Round {
  readonly sent: Submission;
  readonly answers: readonly Answer[];
}

export interface Standing {
  readonly status: ReconciledStatus;
  /** The responses that give it that status. */
  readonly grounds: readonly Answer[];
  readonly remittances: readonly ClaimAnswer[];
  readonly ledger: Ledger;
}

type Position = Pick<Standing, "status" | "grounds">;

const STAGES = ["TA1", "997", "999", "277CA", "824", "277", "835"];

/**
 * The envelope's receipts come first whatever their clocks say. At one instant, a rejection is the last word, and so
 * is a payment that reverses another.
 */
export function inOrder<Each extends Answer>(answers: readonly Each[]): Each[] {
  if (answers.length < 2) return [...answers];
  const reversing = new Set(answers.filter(({ status }) => status === "reversed").map(paymentKeyOf));
  return sortedBy(answers, (answer) => keysOf(answer, reversing.has(paymentKeyOf(answer))));
}

function keysOf(answer: Answer, reverses: boolean): (string | number)[] {
  const { moment, status, kind, position } = answer;
  // An 824's acceptance is a receipt, and undoes no rejection.
  const type = answer.type === "824" && status !== "rejected" ? "TA1" : answer.type;
  return [
    Math.min(STAGES.indexOf(type), STAGES.indexOf("277CA")),
    dayOf(moment),
    STAGES.indexOf(type),
    moment,
    Number(status === "rejected" || reverses),
    Number(kind === "claim"),
    paymentKeyOf(answer),
    position,
  ];
}

function isRemittance(answer: Answer): answer is ClaimAnswer {
  return answer.type === "835";
}

function isDecision(answer: Answer): boolean {
  return (
    isRemittance(answer) && (answer.status === "paid" || answer.status === "denied" || answer.status === "reversed")
  );
}

export function standingOf(rounds: readonly Round[], earlier: readonly Answer[]): Standing {
  const remittances = inOrder([...earlier, ...rounds.flatMap(({ answers }) => answers)].filter(isRemittance));
  const ledger = ledgerOf(remittances, rounds.at(-1)!.sent.charged);
  const { status, grounds } = positionOf(rounds, ledger, remittances);
  return { status, grounds, remittances, ledger };
}

/** The last sending decides, unless it merely repeats a claim that is paid or in progress. */
function positionOf(rounds: readonly Round[], ledger: Ledger, remittances: readonly ClaimAnswer[]): Position {
  const { sent, answers } = rounds.at(-1)!;
  const progress = progressOf(answers);
  if (!ledger.status) return (progress.status === "rejected" && !isCorrection(sent) && liveBefore(rounds)) || progress;

  const grounds = ledger.inForce.length > 0 ? ledger.inForce : ledger.reversals.slice(-1);
  const decided = { status: ledger.status, grounds };
  const lastDecision = answers.findLastIndex(isDecision);
  if (lastDecision < 0) return ledger.status === "paid" && !isCorrection(sent) ? decided : progress;
  // Payers often follow the reversal of a voided claim with a denial of it.
  if (
    sent.frequency === FREQUENCIES.void &&
    ledger.reversals.length > 0 &&
    signOf(total(remittances.map(({ paid }) => paid))) <= 0
  ) {
    return { status: "reversed", grounds: ledger.reversals.slice(-1) };
  }
  const since = progressOf(answers.slice(lastDecision + 1));
  const isReopened = ledger.status !== "paid" && (since.status === "pending" || since.status === "paid");
  return isReopened ? since : decided;
}

function progressOf(answers: readonly Answer[]): Position {
  const rejectedIn = new Set(
    answers.filter(({ type, status }) => type === "277CA" && status === "rejected").map(({ reference }) => reference),
  );
  // A clearinghouse's word that it has the claim may be dated after the payer's rejection, and does not undo it.
  const isLateReceipt = ({ type, status, isReceipt, reference }: Answer): boolean =>
    type === "277CA" &&
    status === "accepted" &&
    isReceipt === true &&
    reference !== undefined &&
    rejectedIn.has(reference);
  const last = answers.findLast((each) => each.status !== undefined && !isLateReceipt(each));
  if (!last) return { status: "sent", grounds: [] };
  // One response may reject both a batch and a claim in it.
  const grounds = answers.filter((each) => each.transactionKey === last.transactionKey && each.type === last.type);
  // A 277 gives each part of a split claim its own status.
  const status = last.type === "277" && grounds.some((each) => each.status === "paid") ? "paid" : last.status!;
  return { status, grounds };
}

/** A second copy is rejected as a duplicate while the first goes on. */
function liveBefore(rounds: readonly Round[]): Position | undefined {
  const before = rounds.map(({ sent, answers }) => ({ sent, ...progressOf(answers) }));
  const taken = before.findLast(({ status }) => status !== "rejected");
  if (!taken || taken.sent.frequency === FREQUENCIES.void || taken.status === "denied") return undefined;
  return taken.grounds.some(({ kind }) => kind === "claim")
    ? { status: taken.status, grounds: taken.grounds }
    : undefined;
}
