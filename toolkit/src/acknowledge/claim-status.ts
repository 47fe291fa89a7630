/** The claim status codes by which a 277CA names what an issue says in words. */
import type { Issue } from "@x12-sdk/runtime";
import {
  entityByParty,
  faultCodes,
  formerStatuses,
  imbalanceByField,
  statusByField,
  type FieldStatus,
} from "../generated/claim-faults.js";

export interface ClaimFault {
  readonly category: string;
  readonly status: string;
  readonly entity?: string;
  readonly message: string;
  /** Index into the claim's service lines. */
  readonly line?: number;
}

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

export function partyOf(field: string): string | undefined {
  return field
    .split(".")
    .map((name) => entityByParty[name])
    .findLast(Boolean);
}

export function claimFault({ path = "", snip, value, message }: Issue): ClaimFault {
  const field = withoutIndexes(path);
  const lineIndex = /\.serviceLines\[(\d+)\]/.exec(path)?.[1];
  const line = lineIndex === undefined ? undefined : Number(lineIndex);
  const fits = ([shape]: FieldStatus): boolean => shape.test(field);
  if (snip === 3) {
    const [, status = faultCodes.unbalanced] = imbalanceByField.find(fits) ?? [];
    return { category: faultCodes.invalid, status, message, line };
  }
  const [, status = faultCodes.unspecified, entity] = statusByField.find(fits) ?? [];
  return {
    category: value === undefined ? faultCodes.missing : faultCodes.invalid,
    status,
    entity: entity === true ? partyOf(field) : entity,
    message,
    line,
  };
}
