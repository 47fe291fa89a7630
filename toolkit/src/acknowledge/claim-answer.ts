/** The parts of a 277CA that repeat a claim's own values, each made fit to write. */
import type * as Ack from "@x12-sdk/277ca";
import { CLAIM_ACCEPTED, LINE_CODE_SETS } from "../generated/jobs/acknowledge.js";
import { CODE_SETS, STATUS_ACTIONS } from "../generated/jobs/codes.js";
import type { ClaimRecord, LineRecord, Party } from "./claim-record.js";
import type { ClaimFault } from "./claim-status.js";
import { matching, UNKNOWN, type Echo } from "./reply.js";

/** Some fields of `Data`, with its alternatives kept apart. */
type Part<Data, Key extends keyof Data> = Data extends unknown ? Pick<Data, Key> : never;
type ProviderName = Part<
  Ack.BillingProviderInput | Ack.InformationReceiverInput,
  "lastName" | "firstName" | "organizationName"
>;
type ProviderId = Part<Ack.BillingProviderInput, "npi" | "taxId" | "serviceProviderId">;
type Patient = Part<Ack.PatientInput, "lastName" | "firstName" | "memberId" | "standardHealthId">;
type Status = Pick<Ack.ClaimStatusInput, "codes" | "action" | "message">;

/** An amount that is no number counts as zero, and so does one too long for a total of many to be written. */
export function chargeOf(amount: unknown): string {
  return matching(amount, /^-?(\d{1,9}(\.\d{0,3})?|\.\d{1,3})$/) ?? "0";
}

export function providerOf(party: Party, echo: Echo): { name: ProviderName; id: ProviderId } {
  const lastName = echo.text(party.lastName, 60);
  const npi = echo.text(party.npi, 80, 2);
  return {
    name: lastName
      ? { lastName, firstName: echo.text(party.firstName, 35) }
      : { organizationName: echo.text(party.organizationName, 60) ?? UNKNOWN },
    id: npi ? { npi } : { taxId: echo.text(party.employerId ?? party.ssn, 80, 2) ?? UNKNOWN },
  };
}

export function patientOf(party: Party, echo: Echo): Patient {
  const standardHealthId = echo.text(party.standardHealthId, 80, 2);
  return {
    lastName: echo.text(party.lastName, 60) ?? UNKNOWN,
    firstName: echo.text(party.firstName, 35),
    ...(standardHealthId ? { standardHealthId } : { memberId: echo.text(party.memberId, 80, 2) ?? UNKNOWN }),
  };
}

function statusOf({ codes, message }: ClaimFault, echo: Echo): Status & Ack.LineStatusInput {
  return { codes: codes as Status["codes"], action: STATUS_ACTIONS.rejected, message: echo.text(message, 264) };
}

function lineAnswer(line: LineRecord, faults: ClaimFault[], echo: Echo): Ack.ServiceLineInput {
  const code = echo.text(line.procedure?.code, 48);
  const revenueCode = echo.text(line.revenueCode, 48);
  const modifiers = line.procedure?.modifiers?.flatMap((modifier) => echo.text(modifier, 2, 2) ?? []).slice(0, 4);
  const qualifier = LINE_CODE_SETS.find((set) => set === line.procedure?.qualifier) as Ack.ProcedureCodeSet | undefined;
  return {
    procedure: code
      ? { qualifier, code, modifiers }
      : { qualifier: revenueCode ? CODE_SETS.revenue : undefined, code: revenueCode ?? UNKNOWN },
    charge: chargeOf(line.charge),
    revenueCode: code && revenueCode,
    statuses: faults.map((fault) => statusOf(fault, echo)),
    // A line that has no control number goes by its number.
    lineControlNumber: echo.text(line.lineControlNumber ?? String(line.lineNumber ?? ""), 50),
  };
}

export function claimAnswer(claim: ClaimRecord, faults: ClaimFault[], date: string, echo: Echo): Ack.ClaimInput {
  const { period, lines } = claim;
  const totalCharge = chargeOf(claim.totalCharge);
  const statuses: Status[] =
    faults.length > 0
      ? faults.map((fault) => statusOf(fault, echo))
      : [{ codes: [CLAIM_ACCEPTED], action: STATUS_ACTIONS.accepted }];
  return {
    patientControlNumber: echo.text(claim.patientControlNumber, 50) ?? UNKNOWN,
    statuses: statuses.map((status) => ({ date, totalCharge, ...status }) satisfies Ack.ClaimStatusInput),
    billType: echo.text(claim.billType, 50),
    clearinghouseTraceNumber: echo.text(claim.clearinghouseTraceNumber, 50),
    // The guide requires a date even of a claim that has none, such as a dental predetermination.
    serviceDate: !period ? date : period.from === period.to ? period.from : period,
    serviceLines: Object.entries(lines).map(([index, line]) =>
      lineAnswer(
        line,
        faults.filter((fault) => fault.line === Number(index)),
        echo,
      ),
    ),
  };
}
