/** What the caller should know before sending a secondary claim. */
import { unplacedIn, type Issue } from "@x12-sdk/runtime";
import type { Draft, Keys } from "../drafts.js";
import { CROSSED_OVER } from "../generated/jobs/next-claim.js";
import { remittanceOutcome } from "../outcome/index.js";
import { distinct, isPresent } from "../reconcile/values.js";
import { droppedRemarks } from "./adjudication.js";
import { warning } from "./problems.js";
import type { Decision } from "./remittance-fit.js";
import type { AnySent, Claim, Dependent, Subscriber } from "./types.js";

/** These may hold for the next payer too, but only the caller knows. */
export const LEFT_TO_CALLER = ["attachments", "delayReason", "authorizationException"] as const satisfies Keys<Claim>;
const NO_DECISION = {
  forwarded: "The payer did not decide this claim, but forwarded it. Wait for the remittance of the payer that got it.",
  unprocessable:
    "The payer returned this claim as unprocessable, with no decision. Fix it and send it there again first.",
  duplicate: "The payer denied this claim as a duplicate. Give the remittance of the original, which has the decision.",
  pending: "The payer has put this claim on hold, with no decision. Wait for its next remittance.",
  estimate: "The remittance is only an estimate. Wait for the payer's decision.",
};

export function warningsOf(sent: AnySent, decision: Decision, changes: Draft<Claim>): Issue[] {
  return [
    ...undecided(decision),
    ...changedCodes(decision),
    ...leftOut(sent, changes),
    ...crossedOver(decision),
    ...remarks(sent, decision),
    ...strays(decision),
  ];
}

function undecided({ remitted }: Decision): Issue[] {
  const kinds = distinct(remitted.map(({ claim }) => remittanceOutcome(claim).noDecision)).filter(isPresent);
  return kinds.map((value) => warning("remittance-no-decision", NO_DECISION[value], { value }));
}

function changedCodes({ lines }: Decision): Issue[] {
  const message =
    "The payer decided this line under another code, and did not name the billed one. It was matched by date and charge.";
  return lines.flatMap((parts, at) =>
    parts
      .filter(({ codeChanged }) => codeChanged)
      .map(({ line }) =>
        warning("remittance-code-changed", message, { path: `claim.serviceLines[${at}]`, value: line.procedure.code }),
      ),
  );
}

function leftOut({ claim, subscriber, dependent }: AnySent, changes: Draft<Claim>): Issue[] {
  const holders = {
    claim,
    subscriber,
    dependent,
    ...Object.fromEntries(claim.serviceLines.map((line, at) => [`claim.serviceLines[${at}]`, line])),
  };
  const names = [
    ...LEFT_TO_CALLER,
    "propertyCasualtyClaimNumber" satisfies keyof (Subscriber | Dependent),
    "propertyCasualtyId" satisfies keyof Dependent,
  ];
  const paths = Object.entries(holders).flatMap(([path, holder = {}]) =>
    names.filter((name) => name in holder && !(holder === claim && name in changes)).map((name) => `${path}.${name}`),
  );
  const message = "This was for the earlier payer, and is left out. Set it again if it also applies to the next payer.";
  return paths.map((path) => warning("next-claim-left-out", message, { path }));
}

function crossedOver({ remitted }: Decision): Issue[] {
  if (!remitted.some(({ claim }) => claim.crossoverPayer || CROSSED_OVER.includes(claim.status))) return [];
  const message =
    "The payer has already forwarded this claim. If it went to the next payer, this one will be a duplicate.";
  return [warning("next-claim-crossed-over", message)];
}

function strays({ remitted }: Decision): Issue[] {
  const message = "The remittance has a segment or value with no field, which is left out. See its issues.";
  return remitted
    .flatMap(({ claim }) => unplacedIn({ claim }))
    .map(({ path }) => warning("next-claim-left-out", message, { path }));
}

function remarks({ type }: AnySent, decision: Decision): Issue[] {
  return droppedRemarks(type, decision).map(({ code, line }) => {
    const [owner, path] = line === undefined ? ["the claim", "claim"] : ["a line", `claim.serviceLines[${line}]`];
    const message = `The new claim has no place for this remark code of ${owner}. If the next payer needs it, put it in a note.`;
    return warning("next-claim-remark-dropped", message, { path, value: code });
  });
}
