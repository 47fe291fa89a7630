import { isError, isRealDate, type DateRange, type Streamed } from "@x12-sdk/runtime";
import type { Draft } from "../drafts.js";
import type { AnyLine, AnySent, Claim, Line } from "../next-claim/types.js";
import { claimFault, type ClaimFault } from "./claim-status.js";

/** Fields of a name, as read: any of them may be missing or damaged. */
export type Party = Draft<AnySent["billingProvider" | "subscriber" | "submitter"]>;

export type LineRecord = Pick<Draft<Line>, "revenueCode" | "charge" | "lineControlNumber" | "lineNumber"> & {
  readonly procedure?: Draft<AnyLine["procedure"]> & { readonly modifiers?: unknown[] };
};

/** As much of a claim as its 277CA repeats. */
export interface ClaimRecord {
  readonly path: string;
  readonly provider: Party;
  readonly patient: Party;
  readonly patientControlNumber: unknown;
  readonly clearinghouseTraceNumber: unknown;
  readonly billType: string | undefined;
  readonly totalCharge: unknown;
  readonly period: DateRange | undefined;
  readonly faults: ClaimFault[];
  /** The lines that have a fault, by index. */
  readonly lines: Record<number, LineRecord>;
}

type ClaimItem = Streamed<
  string,
  { [Loop in "claim" | "billingProvider" | "subscriber" | "dependent"]?: Draft<AnySent[Loop]> }
>;

const MOST_FAULTS = 50;

export function isClaim(item: { readonly type: string }): boolean {
  return item.type.startsWith("837");
}

function partyOf({ lastName, organizationName, firstName, npi, employerId, ssn }: Party = {}): Party {
  return { lastName, organizationName, firstName, npi, employerId, ssn };
}

function periodOf(claim: Draft<Claim>, lines: Draft<Line>[]): DateRange | undefined {
  const dates = claim.statementPeriod
    ? [claim.statementPeriod]
    : [claim, ...lines].map(({ serviceDate }) => serviceDate);
  const days = dates
    .flatMap((date) => (typeof date === "object" ? Object.values(date!) : date))
    .filter(isRealDate)
    .sort();
  return days.length > 0 ? { from: days[0]!, to: days.at(-1)! } : undefined;
}

export function claimRecord(item: Streamed): ClaimRecord {
  const { claim = {}, billingProvider, subscriber = {}, dependent, issues, path } = item as ClaimItem;
  const lines = (claim.serviceLines ?? []) as Draft<Line>[];
  const faults = issues
    .filter(isError)
    .slice(0, MOST_FAULTS)
    .map((issue) => claimFault(issue, { path, data: claim }));
  const faultyLines = faults.flatMap(({ line }) => (line === undefined || !lines[line] ? [] : line));
  const { lastName, organizationName, firstName }: Party = dependent ?? subscriber;
  return {
    path,
    provider: partyOf(billingProvider),
    patient: {
      lastName: lastName ?? organizationName,
      firstName,
      memberId: subscriber.memberId,
      standardHealthId: subscriber.standardHealthId,
    },
    patientControlNumber: claim.patientControlNumber,
    clearinghouseTraceNumber: claim.clearinghouseTraceNumber,
    billType: claim.facilityType === undefined ? undefined : `${claim.facilityType}${claim.frequency ?? ""}`,
    totalCharge: claim.totalCharge,
    period: periodOf(claim, lines),
    faults,
    lines: Object.fromEntries(
      faultyLines.map((index) => {
        const { procedure, revenueCode, charge, lineControlNumber, lineNumber } = lines[index]!;
        return [index, { procedure, revenueCode, charge, lineControlNumber, lineNumber } as LineRecord];
      }),
    ),
  };
}
