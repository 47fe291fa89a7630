/** A 277CA in plain words. */
import type { ClaimAcknowledgment } from "@x12-sdk/277ca";
import type { CheckOptions, Damaged } from "@x12-sdk/runtime";
import { fieldsOfStatus, partyOf, withoutIndexes } from "../acknowledge/claim-status.js";
import { ROLES } from "../generated/jobs/codes.js";
import { describeStatus, statusCodeText, type StatusCodeParts as Code } from "../glossary/meanings.js";
import { AcknowledgedLevels, verdictOfStatus } from "../outcome/claim-acknowledgment.js";
import type { AcknowledgedLevel, LevelOutcome } from "../outcome/claim-acknowledgment.js";
import { warningOf } from "../outcome/outcome.js";
import { statusesOf, type Status, type StatusOutcome } from "../outcome/statuses.js";
import type { Finding, Reason } from "./explanation.js";
import { matchOf, type Original, type Wanted } from "./original.js";
import type { SentClaim } from "./sent-claim.js";

export type ClaimAnswers = Damaged<ClaimAcknowledgment>;

type Receiver = NonNullable<NonNullable<ClaimAnswers["sources"]>[number]["receiver"]>;
type Claim = NonNullable<
  NonNullable<NonNullable<Receiver["billingProviders"]>[number]["patients"]>[number]["claims"]
>[number];

function receiversOf({ sources = [] }: ClaimAnswers): Receiver[] {
  return sources.flatMap(({ receiver }) => receiver ?? []);
}

function claimsOf({ patients = [] }: NonNullable<Receiver["billingProviders"]>[number]): Claim[] {
  return patients.flatMap(({ claims = [] }) => claims);
}

export function wantClaims(data: ClaimAnswers, wanted: Wanted): void {
  const claims = receiversOf(data).flatMap(({ billingProviders = [] }) => billingProviders.flatMap(claimsOf));
  for (const claim of claims) {
    const { patientControlNumber: id, serviceLines = [] } = claim;
    const codes = [claim, ...serviceLines].flatMap(({ statuses = [] }) => statuses.flatMap(({ codes = [] }) => codes));
    if (!id) continue;
    const { statuses, lineIds } = wanted.claims.get(id) ?? { statuses: [], lineIds: [] };
    wanted.claims.set(id, {
      statuses: [...new Set([...statuses, ...codes.map(({ code }) => code)])],
      lineIds: [...new Set([...lineIds, ...serviceLines.map((line) => line.lineControlNumber)])],
    });
  }
}

function adviceOf({ nextSteps, warnings }: StatusOutcome | LevelOutcome): Pick<Finding, "nextSteps" | "warnings"> {
  return {
    nextSteps: nextSteps.length > 0 ? [...nextSteps] : undefined,
    warnings: warnings.length > 0 ? warnings.map(warningOf) : undefined,
  };
}

/** The one value of the claim as sent that a status is about. Where several fit, none is picked. */
function fieldOf({ code, entity }: Code, { fields, hasDependent }: SentClaim, within: string): Partial<Reason> {
  const rows = fieldsOfStatus(code);
  const fitting = fields.filter(({ field: path }) => {
    const field = withoutIndexes(path);
    const row = rows.find(([shape]) => shape.test(field));
    if (!row || !path.startsWith(within)) return false;
    const party = partyOf(field);
    // The patient is the subscriber, unless there is a dependent.
    const isPatient = entity === ROLES.patient && party === ROLES.subscriber && !hasDependent;
    return row[2] !== true || entity === undefined || party === entity || isPatient;
  });
  return fitting.length === 1 ? fitting[0]! : {};
}

export async function explainClaims(
  data: ClaimAnswers,
  original: Original | undefined,
  lists: CheckOptions["codeLists"] = {},
): Promise<Finding[]> {
  const { EntityRoleLabels } = await import("@x12-sdk/277ca");
  const reasonsOf = (statuses: readonly Status[] = [], place: (code: Code) => Partial<Reason> = () => ({})): Reason[] =>
    statuses.flatMap(({ codes = [], message }) =>
      codes.map((each, index) => ({
        text: describeStatus(each, EntityRoleLabels, lists),
        code: statusCodeText(each),
        note: index === 0 ? message : undefined,
        ...place(each),
      })),
    );

  const explainClaim = (claim: Claim, outcome: StatusOutcome, batchReference: string | undefined): Finding => {
    const { patientControlNumber: id = "", serviceLines = [] } = claim;
    const all = original && (original.claims.get(id) ?? []);
    const inBatch = all?.filter(({ reference }) => reference === batchReference);
    const candidates = inBatch?.length ? inBatch : all;
    const sent = candidates?.length === 1 ? candidates[0] : undefined;
    const lineReasons = serviceLines.flatMap((line) => {
      const { lineControlNumber, procedure } = line;
      const within = sent?.lines.find(([id]) => id === lineControlNumber)?.[1];
      return reasonsOf(statusesOf(line), (code) => ({
        serviceLine: [lineControlNumber, procedure?.code].filter(Boolean).join(", "),
        ...(within && fieldOf(code, sent, within)),
      }));
    });
    // Senders often repeat a line's status on its claim.
    const own = reasonsOf(statusesOf(claim), (code) => (sent ? fieldOf(code, sent, "") : {})).filter(
      ({ code, note }) => !lineReasons.some((each) => each.code === code && each.note === note),
    );
    const reasons = [...own, ...lineReasons].map((reason) => ({ claim: id, ...reason }));
    const verdict = verdictOfStatus(outcome.status);
    const match = candidates && matchOf(candidates);
    return { acknowledgment: "277CA", level: "claim", id, verdict, reasons, ...adviceOf(outcome), match };
  };

  const levelFinding = (level: "batch" | "provider", id = "", acknowledged: AcknowledgedLevel<unknown>): Finding => {
    const outcome = acknowledged.outcome();
    const reasons = reasonsOf(acknowledged.statuses);
    return { acknowledgment: "277CA", level, id, verdict: outcome.verdict, reasons, ...adviceOf(outcome) };
  };

  return receiversOf(data).flatMap((receiver): Finding[] => {
    const { batchReference, billingProviders = [] } = receiver;
    const levels = new AcknowledgedLevels();
    levels.add({ receiver });
    const ofClaims = billingProviders.map((billingProvider) => {
      levels.add({ receiver, billingProvider });
      return claimsOf(billingProvider).map((claim) =>
        explainClaim(claim, levels.add({ receiver, billingProvider, claim })!, batchReference),
      );
    });
    const { batch, providers } = levels.finish()[0]!;
    return [
      levelFinding("batch", batchReference, batch),
      ...billingProviders.flatMap((provider, at) => {
        const own = providers.get(statusesOf(provider)[0]!);
        const name = provider.organizationName ?? provider.lastName;
        return [...(own ? [levelFinding("provider", name, own)] : []), ...ofClaims[at]!];
      }),
    ];
  });
}
