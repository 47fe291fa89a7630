/** Claims that are known only from the payer's answers. */
import { ROLES } from "../../generated/jobs/codes.js";
import { ledgerOf } from "../ledger.js";
import { numbersOf } from "../match/evidence.js";
import { CROWD } from "../match/sieve.js";
import { inOrder } from "../standing.js";
import { distinct, groupBy, numberKey, periodOf, total } from "../values.js";
import type { AnyFact, Batch, ClaimAnswer, Shown, Submission } from "./facts.js";

interface Party {
  readonly organizationName?: string;
  readonly lastName?: string;
  readonly firstName?: string;
  readonly memberId?: string;
  readonly npi?: string;
  readonly payerId?: string;
  readonly planId?: string;
  readonly role?: string;
}

type Roles = "patient" | "subscriber" | "dependent" | "payee" | "billingProvider" | "provider" | "payer" | "source";

/** The names in a row of an 835, 277CA or 277. */
export function shownIn(row: Partial<Record<Roles, Party>> & { claim?: object }): Shown {
  const person =
    (row.claim as { patient?: Party } | undefined)?.patient ?? row.patient ?? row.dependent ?? row.subscriber;
  const { organizationName, lastName, firstName, npi } = row.payee ?? row.billingProvider ?? row.provider ?? {};
  const payer = row.payer ?? (row.source?.role === ROLES.payer ? row.source : {});
  return {
    patient: {
      lastName: person?.lastName,
      firstName: person?.firstName,
      memberId: person?.memberId ?? row.subscriber?.memberId,
    },
    billingProvider: { organizationName, lastName, firstName, npi },
    payer: { organizationName: payer.organizationName, payerId: payer.payerId, planId: payer.planId },
  };
}

const NO_BATCH: Batch = { key: "", route: [], interchangeKey: "", interchangeMoment: "" };

/** One for each patient control number, patient and payer in order that no 837 has. */
export function inferredSubmissions(facts: readonly AnyFact[]): Submission[] {
  const sent = new Set(facts.flatMap((fact) => (fact.kind === "submission" ? numbersOf(fact) : [])));
  const answers = facts.filter((fact): fact is ClaimAnswer => {
    const number = fact.kind === "claim" ? numberKey(fact.patientControlNumber) : undefined;
    return number !== undefined && number !== "0" && !sent.has(number);
  });
  const claims = groupBy(answers, (each) => `${numberKey(each.patientControlNumber)} ${each.lastName}`);
  return [...claims.values()].flatMap(visitsOf).flatMap((own) => {
    const sequences = distinct(own.flatMap(({ payerSequence }) => payerSequence ?? []));
    if (sequences.length < 2) return submissionFrom(own);
    return sequences.map((sequence) => submissionFrom(own.filter(({ payerSequence }) => payerSequence === sequence)));
  });
}

/** Some offices put one account number on every visit. An answer without dates is left to find its own. */
function visitsOf(answers: readonly ClaimAnswer[]): ClaimAnswer[][] {
  const dated = answers.filter(({ period }) => period).sort((a, b) => a.period!.from.localeCompare(b.period!.from));
  const visits: ClaimAnswer[][] = [];
  let end = "";
  for (const answer of dated) {
    if (answer.period!.from > end) visits.push([]);
    visits.at(-1)!.push(answer);
    if (answer.period!.to > end) end = answer.period!.to;
  }
  return visits.length > 1 ? visits : [[...answers]];
}

function submissionFrom(answers: readonly ClaimAnswer[]): Submission {
  const ordered = inOrder(answers);
  const { inForce, onHold } = ledgerOf(ordered.filter(({ type }) => type === "835").slice(0, CROWD), undefined);
  const decisions = inForce.length > 0 ? inForce : onHold.slice(-1);
  const last = decisions.at(-1) ?? ordered.at(-1)!;
  const stated = ordered.findLast(({ type, charged }) => type !== "835" && charged !== undefined)?.charged;
  const remitted =
    decisions.length > 0 ? total(decisions.map(({ charged }) => charged)) : last.charged?.replace("-", "");
  return {
    ...last,
    kind: "submission",
    // The result leaves the type out.
    type: "837P",
    isInferred: true,
    batch: NO_BATCH,
    moment: "",
    patientControlNumber: last.patientControlNumber!,
    payerClaimControlNumber: undefined,
    otherPayers: [],
    period: periodOf(answers.map(({ period }) => period)),
    charged: stated ?? remitted,
    lines: decisions.flatMap(({ lines }) => lines),
    shown: last.shown!,
  };
}
