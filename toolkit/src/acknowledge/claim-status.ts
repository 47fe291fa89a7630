/** The claim status codes by which a 277CA names what an issue says in words. */
import type { Claim, OtherCoverage } from "@x12-sdk/837p";
import type { Issue } from "@x12-sdk/runtime";
import {
  entityByLoop,
  entityByPayerSequence,
  faultCodes,
  formerStatuses,
  imbalanceByField,
  statusByField,
  statusEntities,
  type FieldStatus,
} from "../generated/claim-faults.js";
import { ROLES } from "../generated/jobs/codes.js";
import { partnerText } from "./partner-text.js";

/** One composite of an STC. */
export interface StatusCode {
  readonly category: string;
  readonly code: string;
  readonly entity?: string;
}

export interface ClaimFault {
  /** One to three. */
  readonly codes: readonly StatusCode[];
  readonly message: string;
  /** Index into the claim's service lines. */
  readonly line?: number;
}

/** The claim that an issue may be in. */
export interface ClaimAt {
  readonly path: string;
  readonly data: object;
}

type Party = Partial<
  Pick<OtherCoverage, "payerSequence"> & Pick<NonNullable<Claim["referringProviders"]>[number], "role">
>;

/** As a companion gives them: "A7:400 A7:178", "A7:164:IL". */
const PAYER_STATUSES = /^([A-Z]{1,2}\d{0,2}:\d{1,4}(:[A-Z\d]{2,3})?( |$)){1,3}$/;

/** The fields that a payer's status may be about. */
export function fieldsOfStatus(code: string | undefined): FieldStatus[] {
  return [...statusByField, ...formerStatuses].filter(([, status]) => status === code);
}

export function withoutIndexes(path: string): string {
  return path.replace(/\[\d+\]/g, "");
}

/** The provider, subscriber or dependent that a path is in. Empty for the transaction's own fields. */
export function levelOf(path = ""): string {
  return /^billingProviders\[\d+\](\.subscribers\[\d+\](\.dependents\[\d+\])?)?/.exec(path)?.[0] ?? "";
}

/** The entity code of the innermost loop around a field, if that loop is a party which a 277CA can name. */
export function partyOf(field: string): string | undefined {
  for (let loop = field; loop !== ""; loop = loop.replace(/\.?[^.]*$/, "")) {
    if (entityByLoop.has(loop)) return entityByLoop.get(loop);
  }
  return undefined;
}

/** What the claim itself says of that party: which role a provider has, and where another payer is in the order. */
function partyAsSent(entity: string | undefined, path: string, claim: ClaimAt | undefined): string | undefined {
  if (entity === undefined || !claim || !path.startsWith(`${claim.path}.`)) return entity;
  let data = claim.data as Party | undefined;
  for (const step of path.slice(claim.path.length).match(/\w+/g) ?? []) {
    data = data?.[step as keyof Party] as Party | undefined;
    if (entity === ROLES.payer && typeof data?.payerSequence === "string")
      return entityByPayerSequence.get(data.payerSequence);
    if (entity !== ROLES.payer && typeof data?.role === "string") return data.role;
  }
  return entity;
}

function codesOf({ path = "", snip, value, payerCode = "" }: Issue, claim: ClaimAt | undefined): StatusCode[] {
  if (PAYER_STATUSES.test(payerCode)) {
    const composites = payerCode
      .trim()
      .split(" ")
      .map((composite) => composite.split(":"));
    return composites.map(([category, code, entity]) => ({ category: category!, code: code!, entity }));
  }
  const field = withoutIndexes(path);
  const fits = ([shape]: FieldStatus): boolean => shape.test(field);
  if (snip === 3)
    return [{ category: faultCodes.invalid, code: imbalanceByField.find(fits)?.[1] ?? faultCodes.unbalanced }];
  const [, code, entity]: FieldStatus = statusByField.find(fits) ?? [/^/, faultCodes.unspecified, true];
  return [
    {
      category: value === undefined ? faultCodes.missing : faultCodes.invalid,
      code,
      entity: partyAsSent(entity === true ? partyOf(field) : entity, path, claim),
    },
  ];
}

export function claimFault(issue: Issue, claim?: ClaimAt): ClaimFault {
  const lineIndex = /\.serviceLines\[(\d+)\]/.exec(issue.path ?? "")?.[1];
  return {
    codes: codesOf(issue, claim).map(({ entity, ...status }) =>
      entity !== undefined && statusEntities.includes(entity) ? { ...status, entity } : status,
    ),
    message: partnerText(issue),
    line: lineIndex === undefined ? undefined : Number(lineIndex),
  };
}
